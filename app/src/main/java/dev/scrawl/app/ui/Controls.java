package dev.scrawl.app.ui;

import dev.scrawl.app.view.Icon;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;

/** Small controls that several panels share. */
public final class Controls {
    private Controls() {}

    /** A flat button that leaves the focus where it is; its name is its tooltip. */
    public static Button iconButton(Icon icon, String name, Runnable action) {
        Button button = new Button("", icon.node());
        button.getStyleClass().setAll("icon-button");
        button.setAccessibleText(name);
        button.setFocusTraversable(false);
        button.setOnAction(_ -> action.run());
        // A tooltip is a window of its own: too dear to make for every button at start-up.
        button.setOnMouseEntered(_ -> {
            if (button.getTooltip() == null) {
                button.setTooltip(new Tooltip(name));
            }
        });
        return button;
    }

    public static Button button(Choice choice) {
        Button button = new Button(choice.caption());
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(_ -> choice.action().run());
        return button;
    }

    public static Label label(String text, String styleClass) {
        Label label = new Label(text);
        label.getStyleClass().add(styleClass);
        return label;
    }

    /** Takes up the spare width of a row. */
    public static Region spacer() {
        Region spacer = new Region();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        return spacer;
    }

    /** One line of text with the characters at these positions marked. */
    public static HBox marked(String text, Set<Integer> positions) {
        List<Label> runs = new ArrayList<>();
        for (int from = 0; from < text.length(); ) {
            int to = from + 1;
            while (to < text.length()
                    && (positions.contains(to) == positions.contains(from)
                            || Character.isLowSurrogate(text.charAt(to)))) {
                to++;
            }
            runs.add(label(text.substring(from, to), positions.contains(from) ? "matched" : "unmatched"));
            from = to;
        }
        runs.forEach(run -> run.setMinWidth(run.equals(runs.getLast()) ? 0 : Region.USE_PREF_SIZE));
        HBox line = new HBox(runs.toArray(Label[]::new));
        line.setMinWidth(0);
        // Only the last run can shorten itself; the others would run into what stands beside the line.
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(line.widthProperty());
        clip.heightProperty().bind(line.heightProperty());
        line.setClip(clip);
        return line;
    }
}
