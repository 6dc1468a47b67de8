package dev.scrawl.app.view;

import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.InputMethodRequests;
import javafx.scene.input.InputMethodTextRun;
import javafx.scene.layout.Pane;
import javafx.scene.text.Font;

/** Input methods and dead keys: text being composed floats at the caret, and enters the document once committed. */
public final class InputMethod implements InputMethodRequests {
    private final TextView view;
    private final Pane layer;
    private final Consumer<String> insert;

    private InputMethod(TextView view, Pane layer, Consumer<String> insert) {
        this.view = view;
        this.layer = layer;
        this.insert = insert;
    }

    /** Makes a view take composed text; the layer lies over it with the same origin. */
    public static void install(TextView view, Pane layer, Consumer<String> insert) {
        InputMethod method = new InputMethod(view, layer, insert);
        view.setInputMethodRequests(method);
        view.setOnInputMethodTextChanged(method::changed);
    }

    private void changed(InputMethodEvent event) {
        if (!event.getCommitted().isEmpty()) {
            insert.accept(event.getCommitted());
        }
        layer.getChildren().removeIf(node -> node.getStyleClass().contains("composing"));
        String composed =
                event.getComposed().stream().map(InputMethodTextRun::getText).collect(Collectors.joining());
        if (!composed.isEmpty()) {
            Label label = new Label(composed);
            label.getStyleClass().add("composing");
            label.setFont(Font.font(view.look().fontFamily(), view.look().fontSize()));
            label.relocate(caret().getMinX(), caret().getMinY());
            layer.getChildren().add(label);
        }
        event.consume();
    }

    private Bounds caret() {
        return view.caretBounds(view.selection().primary().caret()).orElse(view.getLayoutBounds());
    }

    @Override
    public Point2D getTextLocation(int offset) {
        Point2D point = view.localToScreen(caret().getMinX(), caret().getMaxY());
        return point == null ? Point2D.ZERO : point;
    }

    @Override
    public int getLocationOffset(int x, int y) {
        return 0;
    }

    @Override
    public void cancelLatestCommittedText() {
        // Committed text is an ordinary edit, which undo takes back.
    }

    @Override
    public String getSelectedText() {
        return "";
    }
}
