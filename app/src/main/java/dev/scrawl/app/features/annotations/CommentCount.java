package dev.scrawl.app.features.annotations;

import dev.scrawl.app.workbench.Window;
import dev.scrawl.model.annotations.Comment;
import dev.scrawl.model.wording.Wording;
import java.util.List;
import javafx.scene.control.Label;

/** The status item that counts the active text's comments, so that one losing its place does not go unseen. */
final class CommentCount {
    private final Window window;
    private final Label item;

    CommentCount(Window window) {
        this.window = window;
        item = window.status().item(5, "Comments", () -> window.run("list_comments"));
        window.onEditorChanged(_ -> refresh());
    }

    void refresh() {
        List<Comment> comments = window.editor()
                .map(editor -> FollowedAnnotations.of(editor).known().comments())
                .orElse(List.of());
        long orphans = comments.stream().filter(Comment::isOrphan).count();
        item.setText(
                comments.isEmpty()
                        ? ""
                        : Wording.count(comments.size(), "comment")
                                + (orphans == 0 ? "" : ", " + Wording.count(orphans, "orphan")));
    }
}
