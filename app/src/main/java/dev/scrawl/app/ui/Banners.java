package dev.scrawl.app.ui;

import dev.scrawl.app.view.Icon;
import java.util.HashMap;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** Bars above the tabs. Each has a key, so that showing it again replaces it. */
public final class Banners {
    private final VBox box = new VBox();
    private final Map<String, Node> shown = new HashMap<>();

    public Node node() {
        return box;
    }

    /** A notice that the user can dismiss. */
    public void notice(String key, String text, Choice... choices) {
        show(key, "notice", text, choices)
                .getChildren()
                .add(Controls.iconButton(Icon.CLOSE, "Dismiss", () -> hide(key)));
    }

    /** A danger to data, which stays until it is hidden. */
    public void danger(String key, String text, Choice... choices) {
        show(key, "danger", text, choices).getChildren().addFirst(Icon.WARNING.node());
    }

    public void hide(String key) {
        box.getChildren().remove(shown.remove(key));
    }

    /** Moves the focus to the first button of a banner, if there is one. */
    public boolean focus() {
        return box.lookupAll(".button").stream()
                .findFirst()
                .map(button -> {
                    button.requestFocus();
                    return true;
                })
                .orElse(false);
    }

    private HBox show(String key, String style, String text, Choice... choices) {
        hide(key);
        Label label = new Label(text);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        label.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(label, Priority.ALWAYS);
        HBox bar = new HBox(label);
        bar.getStyleClass().addAll("banner", "banner-" + style);
        for (Choice choice : choices) {
            Button button = Controls.button(choice);
            button.getStyleClass().add("small");
            bar.getChildren().add(button);
        }
        shown.put(key, bar);
        box.getChildren().add(bar);
        return bar;
    }
}
