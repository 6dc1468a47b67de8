package dev.scrawl.model.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.model.command.Command;
import dev.scrawl.model.command.CommandCall;
import dev.scrawl.model.command.Declarations;
import dev.scrawl.model.command.EditAction;
import dev.scrawl.model.command.EditContext;
import dev.scrawl.model.command.EditingFeature;
import dev.scrawl.model.keymap.Contexts;
import dev.scrawl.model.keymap.KeyPress;
import dev.scrawl.model.keymap.Keymap;
import dev.scrawl.model.keymap.Platform;
import dev.scrawl.model.keymap.Resolution;
import dev.scrawl.model.settings.Setting;
import dev.scrawl.model.state.Transaction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** All that the editing features on the class path declare. */
final class Declared implements Declarations {
    private final List<Command<?>> commands = new ArrayList<>();
    private final Map<String, BiFunction<EditContext, Map<String, Object>, Transaction>> actions = new HashMap<>();
    private final List<Setting<?>> settings = new ArrayList<>();
    private final List<String> bindings = new ArrayList<>();
    private final Map<String, Predicate<EditContext>> contextKeys = new HashMap<>();
    private final Map<Integer, List<Function<EditContext, Transaction>>> beforeSave = new TreeMap<>();
    private final Map<Platform, Keymap> keymaps = new HashMap<>();

    Declared() {
        ServiceLoader.load(EditingFeature.class).forEach(feature -> feature.declare(this));
    }

    @Override
    public <A extends Record> void edit(Command<A> command, EditAction<A> action) {
        commands.add(command);
        actions.put(command.name(), (context, args) -> action.run(context, command.bind(args)));
    }

    @Override
    public void settings(Setting<?>... declared) {
        settings.addAll(List.of(declared));
    }

    @Override
    public void bindings(String keymapJson) {
        bindings.add(keymapJson);
    }

    @Override
    public void contextKey(String name, Predicate<EditContext> test) {
        contextKeys.put(name, test);
    }

    @Override
    public void beforeSave(int order, Function<EditContext, Transaction> edit) {
        beforeSave.computeIfAbsent(order, _ -> new ArrayList<>()).add(edit);
    }

    Stream<Function<EditContext, Transaction>> beforeSave() {
        return beforeSave.values().stream().flatMap(List::stream);
    }

    Transaction run(CommandCall call, EditContext context) {
        assertThat(actions).containsKey(call.name());
        return actions.get(call.name()).apply(context, call.args());
    }

    Resolution resolve(Platform platform, List<KeyPress> presses, EditContext context) {
        return keymaps.computeIfAbsent(platform, _ -> Keymap.defaults(commands, bindings, platform))
                .resolve(presses, new Contexts(contextKeys, settings).in(context));
    }
}
