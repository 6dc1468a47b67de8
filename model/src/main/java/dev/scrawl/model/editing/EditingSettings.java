package dev.scrawl.model.editing;

import com.google.auto.service.AutoService;
import dev.scrawl.model.command.Declarations;
import dev.scrawl.model.command.EditingFeature;
import dev.scrawl.model.settings.Setting;

/** The settings that several editing features read. */
@AutoService(EditingFeature.class)
public final class EditingSettings implements EditingFeature {
    public static final Setting<Boolean> TRANSLATE_TABS_TO_SPACES =
            Setting.of("translate_tabs_to_spaces", Boolean.class, false, "Indent with spaces instead of tabs.");
    public static final Setting<String> WORD_SEPARATORS = Setting.of(
            "word_separators",
            String.class,
            "./\\()\"'-:,;<>~!@#$%^&*|+=[]{}`?",
            "The characters that, besides white space and non-ASCII punctuation, are no part of a word.");

    static final Setting<Boolean> DETECT_INDENTATION = Setting.of(
            "detect_indentation",
            Boolean.class,
            true,
            "Unless `translate_tabs_to_spaces` is set, a text that is indented with spaces gets spaces, and as many as it uses unless `tab_size` is set.");

    @Override
    public void declare(Declarations declarations) {
        declarations.settings(TRANSLATE_TABS_TO_SPACES, DETECT_INDENTATION, WORD_SEPARATORS);
    }
}
