package dev.scrawl.model.editing.snippets;

import com.google.auto.service.AutoService;
import dev.scrawl.model.command.Command;
import dev.scrawl.model.command.Declarations;
import dev.scrawl.model.command.EditContext;
import dev.scrawl.model.command.EditingFeature;
import dev.scrawl.model.editing.Bindings;
import dev.scrawl.model.error.Problem;
import dev.scrawl.model.json.Default;
import dev.scrawl.model.json.Doc;
import dev.scrawl.model.state.Transaction;
import java.util.Comparator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The commands that insert snippets and move through their fields. */
@AutoService(EditingFeature.class)
public final class Snippets implements EditingFeature {
    record InsertSnippet(
            @Doc("The snippet itself.") @Nullable String contents,

            @Doc("Instead, a snippet's name, or the path of its `.sublime-snippet` file.") @Nullable
            String name,

            @Doc("Values for variables of your own.") @Default("{}")
            Map<String, String> variables) {}

    record NextChoice(
            @Doc("False for the one before.") @Default("true")
            boolean forward) {}

    @Override
    public void declare(Declarations declarations) {
        declarations.edit(
                Command.of("insert_snippet", "Insert Snippet", InsertSnippet.class)
                        .unlisted(),
                Snippets::insert);
        declarations.edit(
                Command.of("next_field", "Next Snippet Field").unlisted(),
                (context, _) -> fields(context).move(context.text(), true));
        declarations.edit(
                Command.of("prev_field", "Previous Snippet Field").unlisted(),
                (context, _) -> fields(context).move(context.text(), false));
        declarations.edit(
                Command.of("clear_fields", "Leave Snippet").unlisted(),
                (_, _) -> Transaction.NONE.with(Fields.STATE, Fields.NONE));
        declarations.edit(
                Command.of("expand_snippet", "Expand Snippet").unlisted(),
                (context, _) -> TabTrigger.find(context)
                        .map(found -> found.snippet()
                                .body()
                                .insert(context, Map.of(), found.trigger().length()))
                        .orElseGet(() -> Transaction.message("No snippet for this language has that trigger")));
        declarations.edit(
                Command.of("next_choice", "Next Choice of a Snippet Field", NextChoice.class)
                        .unlisted(),
                (context, args) -> Choices.in(context.state())
                        .map(choices -> choices.choose(context.state(), choices.chosen() + (args.forward() ? 1 : -1)))
                        .orElse(Transaction.NONE));

        new Bindings()
                .on("tab", "expand_snippet", Bindings.is("has_snippet", true))
                .on("tab", "next_field", Bindings.is("has_next_field", true))
                .on("shift+tab", "prev_field", Bindings.is("has_next_field", true))
                .on("escape", "clear_fields", Bindings.is("has_next_field", true))
                .inContext(Bindings.is("has_choices", true))
                .on("down", "next_choice")
                .on("up", "next_choice {\"forward\": false}")
                .on("enter", "next_field")
                .declareTo(declarations);
        declarations.contextKey(
                "has_choices", context -> Choices.in(context.state()).isPresent());
        declarations.contextKey(
                "has_snippet", context -> TabTrigger.find(context).isPresent());
        declarations.contextKey("has_next_field", context -> fields(context).isActive());
        declarations.contextKey("has_prev_field", context -> fields(context).hasPrevious());
    }

    private static Fields fields(EditContext context) {
        return context.state().get(Fields.STATE);
    }

    private static Transaction insert(EditContext context, InsertSnippet args) {
        if (args.contents() != null) {
            return Snippet.parse(args.contents()).insert(context, args.variables());
        }
        String name = args.name();
        if (name == null) {
            throw new Problem("insert_snippet needs \"contents\" or \"name\"");
        }
        String file = name.substring(name.lastIndexOf('/') + 1);
        return context.get(NamedSnippet.ALL).stream()
                .filter(snippet -> snippet.name().equals(name) || snippet.file().equals(file))
                .max(Comparator.comparing(snippet -> snippet.appliesIn(context)))
                .orElseThrow(() -> new Problem("There is no snippet \"" + name + "\" in the snippets folder"))
                .body()
                .insert(context, args.variables());
    }
}
