package dev.scrawl.model.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.model.command.CommandCall;
import dev.scrawl.model.command.EditContext;
import dev.scrawl.model.command.Input;
import dev.scrawl.model.command.Inputs;
import dev.scrawl.model.json.Json;
import dev.scrawl.model.keymap.KeyPress;
import dev.scrawl.model.keymap.KeyStroke;
import dev.scrawl.model.keymap.Platform;
import dev.scrawl.model.keymap.Resolution;
import dev.scrawl.model.settings.Settings;
import dev.scrawl.model.state.EditorState;
import dev.scrawl.model.state.Effect;
import dev.scrawl.model.state.Transaction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An editor without a window, with every editing feature, that is given and checked in {@link Carets} notation. */
public final class TestEditor {
    private final Declared declared = new Declared();
    private final List<String> messages = new ArrayList<>();
    private EditorState state;
    private Settings settings = Settings.DEFAULTS;
    private final Map<String, String> attachments = new HashMap<>();
    private Inputs inputs = Inputs.NONE.with(Inputs.ATTACHMENTS, key -> attachments.getOrDefault(key, ""));
    private Platform platform = Platform.LINUX;

    private TestEditor(EditorState state) {
        this.state = state;
    }

    public static TestEditor editor(String notation) {
        return new TestEditor(Carets.parse(notation));
    }

    /** Checks what a command, written as {@code NAME} or {@code NAME {json}}, makes of a text. */
    public static void assertEdit(String before, String command, String after) {
        editor(before).run(command).shows(after);
    }

    /** Adds a layer of settings, given as a JSON object. */
    public TestEditor settings(String json) {
        settings = settings.with(Json.parseObject(json));
        return this;
    }

    public <T> TestEditor input(Input<T> input, T value) {
        inputs = inputs.with(input, value);
        return this;
    }

    /** Runs commands, each written as {@code NAME} or {@code NAME {json}}. */
    public TestEditor run(String... calls) {
        for (String call : calls) {
            run(CommandCall.parse(call));
        }
        return this;
    }

    public TestEditor run(CommandCall call) {
        return apply(declared.run(call, context()));
    }

    public TestEditor platform(Platform keyboard) {
        platform = keyboard;
        return this;
    }

    /** Presses keys of the default keymap, each spelled like {@code ctrl+d} or {@code ctrl+k ctrl+u}. */
    public TestEditor press(String... chords) {
        for (String chord : chords) {
            Resolution resolution = declared.resolve(
                    platform,
                    KeyStroke.parseChord(chord, platform).stream()
                            .map(KeyPress::of)
                            .toList(),
                    context());
            assertThat(resolution).as(chord).isInstanceOf(Resolution.Run.class);
            run(((Resolution.Run) resolution).call());
        }
        return this;
    }

    /** Types characters one by one through the default keymap. */
    public TestEditor type(String characters) {
        characters
                .codePoints()
                .mapToObj(Character::toString)
                .forEach(character -> run(
                        declared.resolve(platform, List.of(KeyPress.typed(character)), context())
                                        instanceof Resolution.Run bound
                                ? bound.call()
                                : new CommandCall("insert", Map.of("characters", character))));
        return this;
    }

    /** Makes the edits that come before an explicit save. */
    public TestEditor save() {
        declared.beforeSave().forEach(edit -> apply(edit.apply(context())));
        return this;
    }

    public TestEditor apply(Transaction transaction) {
        state = state.apply(transaction);
        for (Effect effect : transaction.effects()) {
            switch (effect) {
                case Effect.Message message -> messages.add(message.text());
                case Effect.Copy copy -> input(Inputs.CLIPBOARD, copy.text());
                case Effect.Attach data -> attachments.put(data.key(), data.value());
                case Effect.Run next -> run(new CommandCall(next.command(), next.args()));
            }
        }
        return this;
    }

    public void reset(EditorState fresh) {
        state = fresh;
    }

    /** Asserts the text and its carets. */
    public TestEditor shows(String notation) {
        assertThat(Carets.format(state)).isEqualTo(notation);
        return this;
    }

    public EditContext context() {
        return new EditContext(state, settings, inputs);
    }

    public String clipboard() {
        return inputs.get(Inputs.CLIPBOARD);
    }

    public List<String> messages() {
        return List.copyOf(messages);
    }
}
