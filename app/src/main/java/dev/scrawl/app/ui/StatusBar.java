package dev.scrawl.app.ui;

import dev.scrawl.app.view.Icon;
import java.util.ArrayList;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.util.Duration;

/** The bottom line of a window: messages and running work on the left, the features' items on the right. */
public final class StatusBar {
    /** Work that shows in the status bar. JavaFX thread only. */
    public interface Activity {
        /** From 0 to 1. Until this is first called, the bar only shows that work goes on. */
        void setProgress(double share);

        void end();
    }

    private static final double NARROW = 720;
    private static final double CHARACTER_WIDTH = 7;

    /** The bar's padding and the gaps between its parts. */
    private static final double MARGINS = 56;

    private final Label message = Controls.label("", "status-message");
    private final HBox activities = new HBox();
    private final HBox items = new HBox();
    private final List<Integer> orders = new ArrayList<>();
    private final HBox bar = new HBox(message, activities, items);
    private final PauseTransition fade = new PauseTransition();

    public StatusBar() {
        bar.getStyleClass().add("status-bar");
        activities.getStyleClass().add("status-items");
        items.getStyleClass().add("status-items");
        message.setMinWidth(0);
        message.setPrefWidth(0);
        message.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(message, Priority.ALWAYS);
        fade.setOnFinished(_ -> {
            message.setText("");
            items.setVisible(true);
        });
        items.managedProperty().bind(items.visibleProperty());
        // A message that is cut short can be read whole by resting the mouse on it.
        message.setOnMouseEntered(_ -> message.setTooltip(text().isEmpty() ? null : wrapped(text())));
    }

    public Node node() {
        return bar;
    }

    public void message(String text) {
        show(text, false);
    }

    public void error(String text) {
        show(text, true);
    }

    /** The message on show. */
    public String text() {
        return message.getText();
    }

    private static Tooltip wrapped(String text) {
        Tooltip tip = new Tooltip(text);
        tip.setWrapText(true);
        tip.setMaxWidth(480);
        return tip;
    }

    private void show(String text, boolean error) {
        message.setText(text);
        message.getStyleClass().remove("status-error");
        if (error) {
            message.getStyleClass().add("status-error");
        }
        // In a narrow window a message needs the room more than the caret's position does.
        double room = bar.getWidth() - items.prefWidth(-1) - MARGINS;
        items.setVisible(text.length() * CHARACTER_WIDTH < room || bar.getWidth() > NARROW);
        fade.stop();
        fade.setDuration(Duration.seconds(error ? 15 : 6));
        fade.play();
    }

    /** Adds an item, which hides while it has no text. Lower orders stand further left. */
    public Label item(int order, String accessibleName) {
        Label label = new Label();
        label.setAccessibleHelp(accessibleName);
        label.setMinWidth(Region.USE_PREF_SIZE);
        label.visibleProperty().bind(label.textProperty().isNotEmpty());
        label.managedProperty().bind(label.visibleProperty());
        int index = (int) orders.stream().filter(other -> other <= order).count();
        orders.add(index, order);
        items.getChildren().add(index, label);
        return label;
    }

    public Label item(int order, String accessibleName, Runnable onClick) {
        Label label = item(order, accessibleName);
        label.setCursor(Cursor.HAND);
        label.getStyleClass().add("clickable");
        label.setOnMouseClicked(_ -> onClick.run());
        return label;
    }

    public Activity begin(String title, Runnable cancel) {
        ProgressBar progress = new ProgressBar(ProgressBar.INDETERMINATE_PROGRESS);
        progress.setAccessibleText(title);
        progress.getStyleClass().add("small");
        HBox box = new HBox(new Label(title), progress, Controls.iconButton(Icon.CLOSE, "Cancel", cancel));
        box.getStyleClass().add("activity");
        activities.getChildren().add(box);
        return new Activity() {
            @Override
            public void setProgress(double share) {
                progress.setProgress(share);
            }

            @Override
            public void end() {
                activities.getChildren().remove(box);
            }
        };
    }
}
