package dev.scrawl.app.features.core;

import com.google.auto.service.AutoService;
import dev.scrawl.app.workbench.Editor;
import dev.scrawl.app.workbench.Feature;
import dev.scrawl.app.workbench.Registry;
import dev.scrawl.model.text.Line;
import dev.scrawl.model.text.Range;
import dev.scrawl.storage.api.Document;
import java.util.List;
import javafx.scene.control.Label;

/** The caret's position, and whether the text is safe. */
@AutoService(Feature.class)
public final class StatusFeature implements Feature {
    @Override
    public void declare(Registry registry) {
        registry.onWindow(window -> {
            Label position = window.status().item(100, "Position");
            Label saved = window.status().item(900, "Save state");
            // Wide enough for both of its usual words, so that the items beside it hold still.
            saved.setMinWidth(48);
            window.onEditorChanged(editor -> {
                position.setText(position(editor));
                saved.setText(saveState(editor));
            });
        });
    }

    private static String position(Editor editor) {
        List<Range> ranges = editor.selection().ranges();
        if (ranges.size() > 1) {
            return ranges.size() + " selections";
        }
        Range range = ranges.getFirst();
        Line line = editor.text().lineAt(range.caret());
        return "Ln " + (line.number() + 1) + ", Col " + (range.caret() - line.start() + 1)
                + (range.isEmpty() ? "" : " (" + range.span().length() + " selected)");
    }

    private static String saveState(Editor editor) {
        Document document = editor.document();
        if (editor.tab().isUntouched()) {
            return "empty";
        }
        if (!document.isDurable()) {
            return "saving";
        }
        if (document.isDirty()) {
            return "edits kept, file not saved";
        }
        return document.isReadOnly() ? "read-only" : "saved";
    }
}
