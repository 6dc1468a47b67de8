package dev.scrawl.model.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.model.command.Command;
import dev.scrawl.model.command.CommandCall;
import dev.scrawl.model.command.Declarations;
import dev.scrawl.model.command.EditAction;
import dev.scrawl.model.command.EditContext;
import dev.scrawl.model.command.EditingFeature;
import dev.scrawl.model.command.Input;
import dev.scrawl.model.command.Inputs;
import dev.scrawl.model.json.Json;
import dev.scrawl.model.settings.Setting;
import dev.scrawl.model.settings.Settings;
import dev.scrawl.model.state.EditorState;
import dev.scrawl.model.state.Effect;
import dev.scrawl.model.state.Transaction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;

/** An editor without a window, with every editing feature, that is given and checked in {@link Carets} notation. */
public final class TestEditor {
    private final Map<String, BiFunction<EditContext, Map<String, Object>, Transaction>> commands = new HashMap<>();
    private final List<String> messages = new ArrayList<>();
    private EditorState state;
    private Settings settings = Settings.DEFAULTS;
    private Inputs inputs = Inputs.NONE;

    private TestEditor(EditorState state) {
        this.state = state;
        Declarations declarations = new Declarations() {
            @Override
            public <A extends Record> void edit(Command<A> command, EditAction<A> action) {
                commands.put(command.name(), (context, args) -> action.run(context, command.bind(args)));
            }

            @Override
            public void settings(Setting<?>... declared) {}

            @Override
            public void bindings(String keymapJson) {}

            @Override
            public void contextKey(String name, Predicate<EditContext> test) {}

            @Override
            public void beforeSave(int order, Function<EditContext, Transaction> edit) {}
        };
        ServiceLoader.load(EditingFeature.class).forEach(feature -> feature.declare(declarations));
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
        assertThat(commands).containsKey(call.name());
        return apply(commands.get(call.name()).apply(context(), call.args()));
    }

    public TestEditor apply(Transaction transaction) {
        state = state.apply(transaction);
        for (Effect effect : transaction.effects()) {
            switch (effect) {
                case Effect.Message message -> messages.add(message.text());
                case Effect.Copy copy -> input(Inputs.CLIPBOARD, copy.text());
                case Effect.Run next -> run(new CommandCall(next.command(), next.args()));
            }
        }
        return this;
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
