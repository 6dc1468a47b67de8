package dev.scrawl.app.ui;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The system's dialogs for picking files and folders. Each gives nothing when cancelled. */
public final class Choosers {
    private Choosers() {}

    /** The path that a command was given in place of asking. */
    public static Optional<Path> given(@Nullable String path) {
        return Optional.ofNullable(path).map(it -> Path.of(it).toAbsolutePath().normalize());
    }

    public static List<Path> files(Stage owner, String title, Optional<Path> folder) {
        List<File> files = chooser(title, folder).showOpenMultipleDialog(owner);
        return files == null ? List.of() : files.stream().map(File::toPath).toList();
    }

    public static Optional<Path> saveAs(Stage owner, String title, Optional<Path> folder, String name) {
        FileChooser chooser = chooser(title, folder);
        chooser.setInitialFileName(name);
        return Optional.ofNullable(chooser.showSaveDialog(owner)).map(File::toPath);
    }

    public static Optional<Path> folder(Stage owner, String title) {
        return folder(owner, title, Optional.empty());
    }

    public static Optional<Path> folder(Stage owner, String title, Optional<Path> start) {
        DirectoryChooser chooser = new DirectoryChooser();
        start.map(Path::toFile).filter(File::isDirectory).ifPresent(chooser::setInitialDirectory);
        chooser.setTitle(title);
        return Optional.ofNullable(chooser.showDialog(owner)).map(File::toPath);
    }

    private static FileChooser chooser(String title, Optional<Path> folder) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        folder.map(Path::toFile).filter(File::isDirectory).ifPresent(chooser::setInitialDirectory);
        return chooser;
    }
}
