package dev.scrawl.app.features.annotations;

import dev.scrawl.app.ui.Choice;
import dev.scrawl.app.ui.Controls;
import dev.scrawl.app.workbench.Editor;
import dev.scrawl.app.workbench.Window;
import dev.scrawl.model.annotations.Comment;
import dev.scrawl.model.command.CommandCall;
import dev.scrawl.model.error.Problem;
import java.util.List;
import java.util.Map;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The card in which a comment is written. */
final class CommentForm {
    private final Window window;
    private final TextArea area = new TextArea();
    private final HBox buttons =
            new HBox(8, Controls.label("Enter saves, Shift+Enter starts a line", "muted"), Controls.spacer());

    private CommentForm(Window window) {
        this.window = window;
    }

    static void add(Editor editor) {
        CommentForm form = new CommentForm(editor.window());
        form.show("New comment", () -> form.finish("add_comment", Map.of("text", form.area.getText())));
    }

    /** The number counts from 1. */
    static void edit(Editor editor, long number) {
        List<Comment> comments = FollowedAnnotations.of(editor).current().comments();
        if (number < 1 || number > comments.size()) {
            throw new Problem("There is no comment " + number + "; the text has " + comments.size());
        }
        Comment comment = comments.get((int) number - 1);
        CommentForm form = new CommentForm(editor.window());
        form.area.setText(comment.text());
        form.addButton("Delete", () -> form.finish("delete_comment", Map.of("number", number)));
        form.show(
                "Comment on “" + comment.shortQuote() + "”"
                        + (comment.isOrphan() ? ", which is no longer in the text" : ""),
                () -> form.finish("edit_comment", Map.of("number", number, "text", form.area.getText())));
    }

    private void show(String caption, Runnable save) {
        area.setWrapText(true);
        area.setPrefRowCount(4);
        area.setAccessibleText(caption);
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                event.consume();
                if (event.isShiftDown()) {
                    area.replaceSelection("\n");
                } else {
                    save.run();
                }
            }
        });
        addButton("Cancel", window.overlays()::cancel);
        addButton("Save", save).getStyleClass().add("accent");
        buttons.setAlignment(Pos.CENTER_LEFT);
        VBox box = new VBox(Controls.label(caption, "caption"), area, buttons);
        box.getStyleClass().add("form");
        box.setPrefWidth(560);
        window.overlays().show(box, area, () -> {});
        area.end();
    }

    private Button addButton(String caption, Runnable action) {
        Button button = Controls.button(new Choice(caption, action));
        buttons.getChildren().add(button);
        return button;
    }

    /** The card stays, with what was typed, if the command refuses. */
    private void finish(String command, Map<String, Object> args) {
        window.tasks()
                .when(
                        window.execute(new CommandCall(command, args)),
                        _ -> window.overlays().close());
    }
}
