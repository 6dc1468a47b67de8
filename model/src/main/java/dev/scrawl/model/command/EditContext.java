package dev.scrawl.model.command;

import dev.scrawl.model.settings.Setting;
import dev.scrawl.model.settings.Settings;
import dev.scrawl.model.state.EditorState;
import dev.scrawl.model.text.Selection;
import dev.scrawl.model.text.Text;

/** All that an editing command may look at. */
public record EditContext(EditorState state, Settings settings, Inputs inputs) {
    public Text text() {
        return state.text();
    }

    public Selection selection() {
        return state.selection();
    }

    public <T> T get(Setting<T> setting) {
        return settings.get(setting);
    }

    public <T> T get(Input<T> input) {
        return inputs.get(input);
    }

    public EditContext withState(EditorState next) {
        return new EditContext(next, settings, inputs);
    }
}
