package dev.scrawl.themes.bundle;

import dev.scrawl.model.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes each grammar and scheme as JSON, with an index of each kind so that listing them opens none. */
public final class BundleBuilder {
    /** The colours of a VS Code theme that a scheme may use; the rest would only slow the start. */
    private static final Set<String> COLOR_GROUPS =
            Set.of("editor", "editorCursor", "editorLineNumber", "editorGutter", "textLink", "button", "progressBar");

    private BundleBuilder() {}

    /** Takes the folder of class-path resources to write into. */
    public static void main(String[] args) throws IOException {
        Path out = Path.of(args[0]);
        Path licences = Files.createDirectories(out.resolve("META-INF/licenses"));
        ShikiPackage grammars = new ShikiPackage("langs");
        ShikiPackage schemes = new ShikiPackage("themes");
        writeGrammars(grammars, Files.createDirectories(out.resolve("dev/scrawl/themes/grammar/bundled")));
        writeSchemes(schemes, Files.createDirectories(out.resolve("dev/scrawl/themes/scheme/bundled")));
        Files.writeString(licences.resolve("shikijs-langs.txt"), grammars.read("LICENSE"));
        Files.writeString(licences.resolve("shikijs-themes.txt"), schemes.read("LICENSE"));
    }

    private static void writeGrammars(ShikiPackage shiki, Path folder) throws IOException {
        List<String> index = new ArrayList<>();
        for (String id : shiki.names()) {
            String json = shiki.json(id);
            Map<String, Object> grammar = Json.parseObject(json);
            Files.writeString(folder.resolve(id + ".json"), json);
            index.add(row(
                    grammar,
                    id,
                    "scopeName",
                    "displayName",
                    "aliases",
                    "embeddedLangs",
                    "embeddedLangsLazy",
                    "injectTo"));
        }
        Files.writeString(folder.resolve("index.tsv"), String.join("", index));
    }

    private static void writeSchemes(ShikiPackage shiki, Path folder) throws IOException {
        List<String> index = new ArrayList<>();
        for (String id : shiki.names()) {
            Map<String, Object> theme = new LinkedHashMap<>(Json.parseObject(shiki.json(id)));
            index.add(id + "\n");
            theme.keySet().retainAll(Set.of("displayName", "colors", "tokenColors", "settings"));
            if (theme.get("colors") instanceof Map<?, ?> colors) {
                colors.keySet().removeIf(key -> !isUsed(key.toString()));
            }
            Files.writeString(folder.resolve(id + ".json"), Json.write(theme));
        }
        Files.writeString(folder.resolve("index.tsv"), String.join("", index));
    }

    private static boolean isUsed(String color) {
        int dot = color.indexOf('.');
        return dot < 0 || COLOR_GROUPS.contains(color.substring(0, dot));
    }

    private static String row(Map<String, Object> members, String id, String... keys) {
        StringBuilder row = new StringBuilder(id);
        for (String key : keys) {
            Object value = members.getOrDefault(key, "");
            row.append('\t')
                    .append(
                            value instanceof List<?> items
                                    ? items.stream().map(String::valueOf).collect(Collectors.joining(" "))
                                    : value);
        }
        return row.append('\n').toString();
    }
}
