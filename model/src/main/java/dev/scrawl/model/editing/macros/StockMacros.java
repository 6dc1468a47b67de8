package dev.scrawl.model.editing.macros;

import com.google.auto.service.AutoService;
import dev.scrawl.model.command.Command;
import dev.scrawl.model.command.CommandCall;
import dev.scrawl.model.command.Declarations;
import dev.scrawl.model.command.EditingFeature;
import dev.scrawl.model.error.Problem;
import dev.scrawl.model.json.Doc;
import dev.scrawl.model.state.Effect;
import dev.scrawl.model.state.Transaction;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;

/** Runs the command that does what one of Sublime Text's own macro files does, so that keymaps naming them work. */
@AutoService(EditingFeature.class)
public final class StockMacros implements EditingFeature {
    private static final Map<String, String> COMMANDS = Map.of(
            "Add Line", "add_line",
            "Add Line Before", "add_line {\"before\": true}",
            "Add Line in Braces", "add_line_in_braces",
            "Delete Left Right", "delete_pair",
            "Delete Line", "delete_line",
            "Delete to BOL", "delete_to_bol",
            "Delete to EOL", "delete_to_eol",
            "Delete to Hard BOL", "delete_to_bol",
            "Delete to Hard EOL", "delete_to_eol");

    record MacroFile(
            @Doc("A stock macro, such as `res://Packages/Default/Delete Line.sublime-macro`.")
            String file) {
        // Checked with the arguments, so that a binding of another macro leaves its key to the default.
        MacroFile {
            if (!COMMANDS.containsKey(name(file))) {
                throw new Problem("Cannot run " + file + ": the only macros are "
                        + String.join(", ", new TreeSet<>(COMMANDS.keySet())));
            }
        }
    }

    @Override
    public void declare(Declarations declarations) {
        declarations.edit(
                Command.of("run_macro_file", "Run Stock Macro", MacroFile.class).unlisted(), (_, args) -> {
                    CommandCall call = CommandCall.parse(Objects.requireNonNull(COMMANDS.get(name(args.file()))));
                    return Transaction.NONE.with(new Effect.Run(call.name(), call.args()));
                });
    }

    private static String name(String file) {
        return file.replaceAll("^.*/|\\.sublime-macro$", "");
    }
}
