package dev.scrawl.app.features.snippets;

import dev.scrawl.app.ui.QuickPanel;
import dev.scrawl.app.workbench.Editor;
import dev.scrawl.model.editing.snippets.Choices;
import dev.scrawl.model.wording.Wording;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.control.ListView;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;

/** Lists the choices of a snippet's field below it. The keys stay with the text; a click picks one. */
final class ChoiceList {
    static final String STYLE_CLASS = "snippet-choices";

    private static final double ROW_HEIGHT = 24;
    private static final int ROWS = 8;
    private static final int LONGEST = 60;

    private final Editor editor;
    private final Region layer;
    private final ListView<String> list = new ListView<>();
    private final StackPane card = new StackPane(list);

    private ChoiceList(Editor editor) {
        this.editor = editor;
        layer = editor.tab().pane().floating();
        list.getStyleClass().add(STYLE_CLASS);
        list.setAccessibleText("Choices");
        list.setFixedCellSize(ROW_HEIGHT);
        list.setFocusTraversable(false);
        list.focusedProperty().addListener(_ -> editor.view().requestFocus());
        list.setOnMouseClicked(_ -> pick(list.getSelectionModel().getSelectedIndex()));
        card.getStyleClass().add("overlay-card");
        card.setVisible(false);
        editor.tab().pane().floating().getChildren().add(card);
        // Every change and scroll draws a frame, and only after it is the field's place known.
        editor.addDecorator(0, (_, _, _) -> {
            if (card.isVisible() || Choices.in(editor.state()).isPresent()) {
                Platform.runLater(this::refresh);
            }
        });
        editor.onUpdate(_ -> refresh());
    }

    /** Makes the list once a field first has choices. */
    static void follow(Editor editor) {
        editor.onUpdate(update -> {
            if (Choices.in(update.after()).isPresent()) {
                editor.part(ChoiceList.class, ChoiceList::new);
            }
        });
    }

    private void pick(int index) {
        Choices.in(editor.state()).ifPresent(choices -> {
            editor.dispatch(choices.choose(editor.state(), index));
            editor.window().run("next_field");
        });
    }

    private void refresh() {
        Optional<Choices> choices = editor.isDisposed() ? Optional.empty() : Choices.in(editor.state());
        Optional<Bounds> field = choices.flatMap(
                _ -> editor.view().caretBounds(editor.selection().primary().from()));
        card.setVisible(field.isPresent());
        if (choices.isPresent() && field.isPresent()) {
            fill(choices.get());
            place(field.get());
        }
    }

    private void fill(Choices choices) {
        List<String> lines = choices.options().stream()
                .map(option -> Wording.oneLine(option, LONGEST))
                .toList();
        if (!lines.equals(list.getItems())) {
            list.getItems().setAll(lines);
            int longest = lines.stream().mapToInt(String::length).max().orElse(0);
            list.setPrefSize(Math.max(120, 9.0 * longest + 36), Math.min(ROWS, lines.size()) * ROW_HEIGHT + 2);
        }
        list.getSelectionModel().select(choices.chosen());
        QuickPanel.step(list, 0);
    }

    private void place(Bounds field) {
        card.applyCss();
        card.autosize();
        boolean below = field.getMaxY() + card.getHeight() < layer.getHeight();
        card.relocate(
                Math.max(0, Math.min(field.getMinX() - 16, layer.getWidth() - card.getWidth())),
                below ? field.getMaxY() + 4 : Math.max(0, field.getMinY() - card.getHeight() - 4));
    }
}
