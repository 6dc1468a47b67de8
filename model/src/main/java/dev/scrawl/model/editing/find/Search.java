package dev.scrawl.model.editing.find;

import dev.scrawl.model.command.EditContext;
import dev.scrawl.model.command.Input;
import dev.scrawl.model.editing.Casing;
import dev.scrawl.model.regex.RegexMatch;
import dev.scrawl.model.settings.Setting;
import dev.scrawl.model.state.StateField;
import dev.scrawl.model.text.Bias;
import dev.scrawl.model.text.Range;
import dev.scrawl.model.text.Selection;
import dev.scrawl.model.text.Span;
import dev.scrawl.model.text.Text;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What to look for, how, and what to put in its place. */
public record Search(String pattern, String replacement, Set<Option> options) {
    /** A switch of the find panel. */
    public enum Option {
        REGEX,
        CASE_SENSITIVE,
        WHOLE_WORD,
        PRESERVE_CASE
    }

    public static final Search NONE = new Search("", "", Set.of());

    /** The search in a window's find panel, which its tabs share. */
    public static final Input<Optional<Search>> PANEL = new Input<>(Optional.empty());

    /** The search that a command last set. A window moves it to its panel; elsewhere later commands go on with it. */
    public static final StateField<Search> LATEST = new StateField<>(NONE, (search, _, _) -> search);

    /** The spans that searches keep to; none stands for the whole text. */
    public static final StateField<List<Span>> SCOPE = new StateField<>(
            List.of(),
            (spans, changes, _) -> changes.isEmpty()
                    ? spans
                    : spans.stream()
                            .map(span ->
                                    new Span(changes.map(span.from(), Bias.BEFORE), changes.map(span.to(), Bias.AFTER)))
                            .toList());

    /** Whether the transaction just made was a find that had nothing to select. */
    public static final StateField<Boolean> MISSED = new StateField<>(false, (_, _, _) -> false);

    public static final Setting<Boolean> WRAP = Setting.of(
            "find_wrap",
            Boolean.class,
            true,
            "Searches that reach one end of the text go on at the other. The find panel's Wrap switch sets it.");

    public Search {
        options = Set.copyOf(options);
    }

    /** The scope that keeps a search to what is selected. */
    public static List<Span> scopeOf(Selection selection) {
        return selection.ranges().stream()
                .filter(range -> !range.isEmpty())
                .map(Range::span)
                .toList();
    }

    static Search current(EditContext context) {
        return context.get(PANEL).orElseGet(() -> context.state().get(LATEST));
    }

    public boolean has(Option option) {
        return options.contains(option);
    }

    /** With an option switched on or off, or as it is for null. */
    public Search with(Option option, @Nullable Boolean on) {
        Set<Option> changed = EnumSet.noneOf(Option.class);
        changed.addAll(options);
        if (Boolean.TRUE.equals(on)) {
            changed.add(option);
        } else if (on != null) {
            changed.remove(option);
        }
        return new Search(pattern, replacement, changed);
    }

    /** A search for exactly this text, which is escaped if the pattern is a regex. */
    public Search forText(String text) {
        return new Search(
                has(Option.REGEX)
                        ? text.replaceAll("[\\\\^$.|?*+()\\[\\]{}]", "\\\\$0").replace("\n", "\\n")
                        : text,
                replacement,
                options);
    }

    String replacementFor(RegexMatch match) {
        String result = Text.withLineFeeds(has(Option.REGEX) ? match.expand(replacement) : replacement);
        return has(Option.PRESERVE_CASE) ? casedLike(match.group(0), result) : result;
    }

    private static String casedLike(String model, String text) {
        String lower = model.toLowerCase(Locale.ROOT);
        if (model.equals(model.toUpperCase(Locale.ROOT))) {
            return model.equals(lower) ? text : text.toUpperCase(Locale.ROOT);
        }
        if (model.equals(lower)) {
            return text.toLowerCase(Locale.ROOT);
        }
        return model.equals(Casing.capitalized(lower)) ? Casing.capitalized(text) : text;
    }
}
