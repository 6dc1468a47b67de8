package dev.scrawl.model.editing.find;

import dev.scrawl.model.command.EditContext;
import dev.scrawl.model.editing.Words;
import dev.scrawl.model.error.Problem;
import dev.scrawl.model.json.Doc;
import dev.scrawl.model.text.Span;
import dev.scrawl.model.text.Text;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The arguments of the find and replace commands. With a pattern they are a whole search; without, they adjust the current one. */
record FindArgs(
        @Doc("What to find. Without it, the current search goes on; with it, options left out are off.") @Nullable
        String pattern,

        @Doc("What replaces a match. With `regex`, `$1` is a group.") @Nullable
        String replacement,

        @Doc("The pattern is a regular expression.") @Nullable
        Boolean regex,

        @Doc("Capitals and small letters differ.") @Nullable Boolean caseSensitive,
        @Doc("Match whole words only.") @Nullable Boolean wholeWord,

        @Doc("A replacement takes on the case of what it replaces.") @Nullable
        Boolean preserveCase,

        @Doc("Keep to what is selected now.") @Nullable Boolean inSelection,

        @Doc("Used instead of the `find_wrap` setting.") @Nullable
        Boolean wrap,

        @Doc("Close the find panel afterwards.") boolean closePanel) {

    Search search(EditContext context) {
        Search base = pattern == null ? Search.current(context) : new Search(Text.withLineFeeds(pattern), "", Set.of());
        if (base.pattern().isEmpty()) {
            throw new Problem("There is nothing to find yet; type it in the find panel, or give a \"pattern\"");
        }
        return new Search(base.pattern(), replacement == null ? base.replacement() : replacement, base.options())
                .with(Search.Option.REGEX, regex)
                .with(Search.Option.CASE_SENSITIVE, caseSensitive)
                .with(Search.Option.WHOLE_WORD, wholeWord)
                .with(Search.Option.PRESERVE_CASE, preserveCase);
    }

    /** As {@link #search}; a script that forgets the replacement must not delete every match. */
    Search replacing(EditContext context) {
        if (replacement == null && (pattern != null || context.get(Search.PANEL).isEmpty())) {
            throw new Problem("There is no \"replacement\"; give \"\" to delete the matches");
        }
        return search(context);
    }

    List<Span> scope(EditContext context) {
        if (inSelection == null) {
            return pattern == null ? context.state().get(Search.SCOPE) : List.of();
        }
        if (inSelection && context.selection().isEmpty()) {
            throw new Problem("Cannot find in the selection: nothing is selected");
        }
        return inSelection ? Search.scopeOf(context.selection()) : List.of();
    }

    Finder finder(EditContext context) {
        return new Finder(search(context), Words.of(context.settings()), context.text(), scope(context));
    }

    boolean wraps(EditContext context) {
        return wrap == null ? context.get(Search.WRAP) : wrap;
    }
}
