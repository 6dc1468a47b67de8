package dev.scrawl.model.tidying;

import com.google.auto.service.AutoService;
import dev.scrawl.model.command.Declarations;
import dev.scrawl.model.command.EditContext;
import dev.scrawl.model.command.EditingFeature;
import dev.scrawl.model.json.Default;
import dev.scrawl.model.json.Doc;
import dev.scrawl.model.regex.RegexMatch;
import dev.scrawl.model.regex.UserRegex;
import dev.scrawl.model.settings.LanguageNames;
import dev.scrawl.model.settings.Setting;
import dev.scrawl.model.state.EditorState;
import dev.scrawl.model.state.Transaction;
import dev.scrawl.model.syntax.Syntax;
import dev.scrawl.model.text.Change;
import dev.scrawl.model.text.ChangeSet;
import dev.scrawl.model.text.Text;
import java.util.ArrayList;
import java.util.List;

/** The user's regex replacements and the final line feed, applied before an explicit save. */
@AutoService(EditingFeature.class)
public final class SaveRules implements EditingFeature {
    record Rule(
            @Doc("The regex to find.") String pattern,

            @Doc("What each match becomes; $1 is its first group.")
            String replace,

            @Doc("Whether upper and lower case match alike.")
            boolean ignoreCase,

            @Doc("The languages it is for; all if absent.") @Default("[]")
            List<String> languages) {
        Rule {
            UserRegex.compile(pattern, ignoreCase);
        }

        boolean isFor(String language) {
            return languages.isEmpty()
                    || languages.stream().map(LanguageNames::id).anyMatch(language::equals);
        }
    }

    private static final Setting<List<Rule>> RULES = Setting.listOf(
            "replace_on_save",
            Rule.class,
            List.of(),
            "Regex replacements that run in order before an explicit save. Autosave never runs them.");
    private static final Setting<Boolean> FINAL_NEWLINE = Setting.of(
            "ensure_newline_at_eof_on_save",
            Boolean.class,
            false,
            "Whether an explicit save ends the text with a line ending.");

    @Override
    public void declare(Declarations declarations) {
        declarations.settings(RULES, FINAL_NEWLINE);
        declarations.beforeSave(100, SaveRules::replace);
        declarations.beforeSave(300, SaveRules::endLastLine);
    }

    private static Transaction replace(EditContext context) {
        Transaction all = Transaction.NONE;
        EditorState state = context.state();
        for (Rule rule : context.get(RULES)) {
            if (rule.isFor(context.get(Syntax.INPUT).language())) {
                Transaction step = Transaction.of(changes(rule, state.text()));
                state = state.apply(step);
                all = all.then(step, state);
            }
        }
        return all;
    }

    private static List<Change> changes(Rule rule, Text text) {
        List<Change> changes = new ArrayList<>();
        for (RegexMatch match :
                UserRegex.compile(rule.pattern(), rule.ignoreCase()).findAll(text.chars())) {
            String replacement = Text.withLineFeeds(match.expand(rule.replace()));
            if (!replacement.equals(text.slice(match.span()))) {
                changes.add(new Change(match.start(), match.end(), replacement));
            }
        }
        return changes;
    }

    private static Transaction endLastLine(EditContext context) {
        Text text = context.text();
        if (!context.get(FINAL_NEWLINE) || text.isEmpty() || text.charAt(text.length() - 1) == '\n') {
            return Transaction.NONE;
        }
        return Transaction.of(ChangeSet.of(text.length(), text.length(), "\n")).selecting(context.selection());
    }
}
