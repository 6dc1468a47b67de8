package dev.scrawl.app.running;

import dev.scrawl.app.workbench.Window;
import dev.scrawl.model.error.Problem;
import dev.scrawl.model.json.Json;
import dev.scrawl.model.json.Mistake;
import dev.scrawl.storage.config.ConfigFiles;
import dev.scrawl.themes.source.Resources;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** What was read from JSON files of one kind. A bad file is a mistake, and the others still count. */
public record Definitions<T>(List<T> entries, List<Mistake> mistakes) {
    /** The reader is given each file's name without its ending, and its parsed JSON. */
    public static <T> Definitions<T> read(Path folder, String ending, BiFunction<String, Object, List<T>> reader) {
        List<T> entries = new ArrayList<>();
        List<Mistake> mistakes = new ArrayList<>();
        for (Path file : ConfigFiles.list(folder, name -> name.endsWith(ending))) {
            String name = file.getFileName().toString();
            String source = "";
            try {
                source = ConfigFiles.read(file);
                entries.addAll(reader.apply(name.substring(0, name.length() - ending.length()), Json.parse(source)));
            } catch (Problem e) {
                mistakes.add(Mistake.locate(file.toString(), source, e));
            }
        }
        return new Definitions<>(List.copyOf(entries), List.copyOf(mistakes));
    }

    /** Opens a file of definitions, which is first made with this text if it is missing or empty. */
    public static void edit(Window window, Path file, String starter) {
        window.tasks()
                .run(
                        () -> {
                            if (!Files.exists(file) || Files.size(file) == 0) {
                                ConfigFiles.edit(file, _ -> starter);
                            }
                            return file;
                        },
                        made -> window.tasks().watch(window.tabs().openFile(made)));
    }

    /** Parses a resource that lies beside a class. */
    public static Object bundled(Class<?> neighbour, String name) {
        return Json.parse(Resources.text(neighbour, name));
    }
}
