package dev.scrawl.app.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.stage.Stage;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;

/** The yardstick: a JavaFX window with a CodeArea and nothing else. Given a file, it shows its middle. */
public final class BareWindow {
    private BareWindow() {}

    public static void main(String[] args) throws IOException {
        String text = args.length == 0 ? "" : Files.readString(Path.of(args[0]));
        Platform.startup(() -> {
            CodeArea area = new CodeArea(text);
            Stage stage = new Stage();
            stage.setScene(new Scene(new VirtualizedScrollPane<>(area), 1000, 680));
            stage.setTitle("Bare");
            stage.setOnCloseRequest(_ -> System.exit(0));
            area.plainTextChanges().subscribe(_ -> stage.setTitle("Bare*"));
            stage.show();
            area.requestFocus();
            if (args.length > 1) {
                int line = Integer.parseInt(args[1]) - 1;
                area.moveTo(line, 0);
                area.showParagraphAtTop(line - 15);
            }
        });
    }
}
