package dev.scrawl.model.command;

import dev.scrawl.model.settings.Setting;
import dev.scrawl.model.state.Transaction;
import java.util.function.Function;
import java.util.function.Predicate;

/** What a feature can add without knowing of windows. */
public interface Declarations {
    <A extends Record> void edit(Command<A> command, EditAction<A> action);

    void settings(Setting<?>... settings);

    /** Default bindings that need a context or differ by platform, in the format of a keymap file. */
    void bindings(String keymapJson);

    /** A yes-or-no key for the {@code context} of bindings, such as {@code has_next_field}. */
    void contextKey(String name, Predicate<EditContext> test);

    /** An edit made before every explicit save, and never on autosave. Lower orders run first. */
    void beforeSave(int order, Function<EditContext, Transaction> edit);
}
