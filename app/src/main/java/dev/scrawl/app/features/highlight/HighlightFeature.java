package dev.scrawl.app.features.highlight;

import com.google.auto.service.AutoService;
import dev.scrawl.app.features.languages.LanguageCatalog;
import dev.scrawl.app.ui.Choice;
import dev.scrawl.app.ui.Controls;
import dev.scrawl.app.workbench.EditTarget;
import dev.scrawl.app.workbench.Editor;
import dev.scrawl.app.workbench.Feature;
import dev.scrawl.app.workbench.Registry;
import dev.scrawl.model.command.Command;
import dev.scrawl.model.state.Effect;
import dev.scrawl.model.state.Transaction;
import dev.scrawl.model.syntax.Syntax;
import dev.scrawl.themes.scheme.Argb;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.Font;

/** Colours each editor, and gives editing commands their scopes with or without one. */
@AutoService(Feature.class)
public final class HighlightFeature implements Feature {
    @Override
    public void declare(Registry registry) {
        registry.onEditor(Highlighting::of);
        registry.input(Syntax.INPUT, HighlightFeature::syntaxOf);
        registry.editorCommand(
                Command.of("show_scope_name", "Show Scope").inMenu("Tools", 800).onKey("primary+alt+shift+p"),
                (editor, _) -> showScope(editor));
    }

    private static Syntax syntaxOf(EditTarget target) {
        if (target.editor().isPresent()) {
            return Highlighting.of(target.editor().get()).syntax();
        }
        LanguageCatalog catalog = target.services().get(LanguageCatalog.SERVICE);
        return catalog.languages()
                .syntax(catalog.of(target.document().info(), target.document().text()));
    }

    private static void showScope(Editor editor) {
        List<String> scopes = Highlighting.of(editor)
                .syntax()
                .scopesAt(editor.text(), editor.selection().primary().caret());
        String selector = String.join(" ", scopes);
        Label list = new Label(String.join("\n", scopes));
        list.setFont(Font.font(editor.view().look().fontFamily(), 13));
        Button copy = Controls.button(new Choice("Copy", () -> {
            editor.window().overlays().close();
            editor.dispatch(Transaction.message("Copied " + selector).with(new Effect.Copy(selector)));
        }));
        copy.setDefaultButton(true);
        String color = Argb.hex(editor.view().look().scheme().style(scopes).foreground());
        HBox footer = new HBox(Controls.label("Colour " + color, "muted"), Controls.spacer(), copy);
        footer.setAlignment(Pos.CENTER_LEFT);
        VBox box = new VBox(Controls.label("Scopes at the caret", "caption"), list, footer);
        box.getStyleClass().add("form");
        footer.setMinWidth(320);
        editor.window().overlays().show(box, copy, () -> {});
        editor.window().status().message(selector);
    }
}
