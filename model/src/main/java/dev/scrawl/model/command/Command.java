package dev.scrawl.model.command;

import dev.scrawl.model.error.Problem;
import dev.scrawl.model.json.Json;
import dev.scrawl.model.json.JsonBinding;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * The declaration of a command. It starts with one entry, which has the command's caption and no arguments; {@link
 * #variant} adds another, and {@link #inMenu}, {@link #onKey} and {@link #unlisted} refine the latest.
 *
 * @param slow whether it may read or rewrite the whole text, so that a window runs it off-thread on a large one
 */
public record Command<A extends Record>(
        String name, String caption, Class<A> arguments, List<Entry> entries, boolean slow) {
    /**
     * One way to reach a command.
     *
     * @param menu a path such as {@code Edit/Line}, or empty
     * @param order its place in that menu; a separator stands wherever the hundreds change
     * @param keys default keys as Sublime Text spells them; {@code primary} is Ctrl or Cmd, a space parts a chord
     * @param listed whether the palette shows it
     */
    public record Entry(
            String caption, Map<String, Object> args, String menu, int order, List<String> keys, boolean listed) {}

    public static Command<NoArgs> of(String name, String caption) {
        return of(name, caption, NoArgs.class);
    }

    public static <A extends Record> Command<A> of(String name, String caption, Class<A> arguments) {
        return new Command<>(
                name, caption, arguments, List.of(new Entry(caption, Map.of(), "", 0, List.of(), true)), false);
    }

    public Command<A> variant(String variantCaption, String argsJson) {
        List<Entry> more = new ArrayList<>(entries);
        more.add(new Entry(variantCaption, Json.parseObject(argsJson), "", 0, List.of(), true));
        return new Command<>(name, caption, arguments, List.copyOf(more), slow);
    }

    public Command<A> inMenu(String menu, int order) {
        return refine(e -> new Entry(e.caption(), e.args(), menu, order, e.keys(), e.listed()));
    }

    public Command<A> onKey(String... keys) {
        return refine(e -> new Entry(e.caption(), e.args(), e.menu(), e.order(), List.of(keys), e.listed()));
    }

    public Command<A> unlisted() {
        return refine(e -> new Entry(e.caption(), e.args(), e.menu(), e.order(), e.keys(), false));
    }

    public Command<A> slowOnLargeText() {
        return new Command<>(name, caption, arguments, entries, true);
    }

    /** Types the arguments; a {@link Problem} names the command and the one that is wrong. */
    public A bind(Map<String, Object> args) {
        try {
            return JsonBinding.bind(arguments, args);
        } catch (Problem e) {
            throw new Problem("Bad arguments for " + name + ": " + e.getMessage(), e);
        }
    }

    private Command<A> refine(UnaryOperator<Entry> change) {
        List<Entry> changed = new ArrayList<>(entries);
        changed.add(change.apply(changed.removeLast()));
        return new Command<>(name, caption, arguments, List.copyOf(changed), slow);
    }
}
