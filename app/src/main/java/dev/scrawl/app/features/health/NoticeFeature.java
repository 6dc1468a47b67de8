package dev.scrawl.app.features.health;

import com.google.auto.service.AutoService;
import dev.scrawl.app.ui.Choice;
import dev.scrawl.app.workbench.Editor;
import dev.scrawl.app.workbench.Feature;
import dev.scrawl.app.workbench.Registry;
import dev.scrawl.app.workbench.Tab;
import dev.scrawl.app.workbench.Window;
import dev.scrawl.app.workbench.Workbench;
import dev.scrawl.storage.api.Notice;
import java.util.function.Consumer;
import javafx.scene.control.Label;

/** Shows the store's notices: routine ones in the status bar, those that may need a decision in a bar that stays. */
@AutoService(Feature.class)
public final class NoticeFeature implements Feature {
    @Override
    public void declare(Registry registry) {
        registry.onStart(workbench -> {
            var _ = workbench.services().store().health().onNotice(notice -> show(workbench, notice));
        });
        registry.onWindow(window -> {
            Label conflict = window.status().item(90, "Conflict");
            conflict.getStyleClass().add("status-error");
            window.onEditorChanged(
                    editor -> conflict.setText(editor.document().info().conflictCopy() ? "Conflict copy" : ""));
        });
    }

    private static void show(Workbench workbench, Notice notice) {
        Window window = workbench
                .tabOf(notice.documentId(), workbench.activeWindow())
                .map(Tab::window)
                .orElse(workbench.activeWindow());
        // One bar for each kind: a sync that brings fifty conflicts must leave room for the text.
        String key = "notice-" + notice.kind();
        String copy = notice.copyId().isEmpty() ? notice.documentId() : notice.copyId();
        switch (notice.kind()) {
            case RELOADED, MOVED -> window.status().message(notice.message());
            case KEPT_BOTH, CONFLICT_COPY ->
                window.banners().notice(key, notice.message(), opening(window, key, "Open the Copy", copy, _ -> {}));
            case MERGED, REPAIRED ->
                window.banners()
                        .notice(
                                key,
                                notice.message(),
                                opening(
                                        window,
                                        key,
                                        "Show History",
                                        notice.documentId(),
                                        editor -> editor.window().run("show_history")));
            case DELETED, ENCODING_CHANGED, DATABASE_SET_ASIDE, WARNING ->
                window.banners().notice(key, notice.message());
        }
    }

    private static Choice opening(Window window, String key, String caption, String id, Consumer<Editor> then) {
        return new Choice(caption, () -> {
            window.banners().hide(key);
            window.tasks().when(window.tabs().open(id), then);
        });
    }
}
