package dev.scrawl.app.features.brackets;

import com.google.auto.service.AutoService;
import dev.scrawl.app.workbench.Feature;
import dev.scrawl.app.workbench.Registry;
import dev.scrawl.model.settings.Setting;

/** Declares bracket matching in the editor; the commands that move by brackets are the model's. */
@AutoService(Feature.class)
public final class BracketsFeature implements Feature {
    static final Setting<Boolean> MATCH_BRACKETS = Setting.of(
            "match_brackets",
            Boolean.class,
            true,
            "Whether the brackets, quotes or tags at each caret are marked, unmatched ones in red.");
    static final Setting<Boolean> POPUP = Setting.of(
            "show_offscreen_bracket_popup",
            Boolean.class,
            true,
            "Whether a popup shows the partner of the bracket at the caret when it is off screen.");

    @Override
    public void declare(Registry registry) {
        registry.settings(MATCH_BRACKETS, POPUP);
        registry.onEditor(editor -> editor.part(BracketMarks.class, BracketMarks::new));
    }
}
