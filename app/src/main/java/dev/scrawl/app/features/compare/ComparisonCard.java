package dev.scrawl.app.features.compare;

import dev.scrawl.app.features.history.DiffView;
import dev.scrawl.app.ui.Choice;
import dev.scrawl.app.ui.Controls;
import dev.scrawl.app.ui.Overlays;
import dev.scrawl.app.ui.Tasks;
import dev.scrawl.app.view.Icon;
import dev.scrawl.app.view.Look;
import dev.scrawl.model.text.Text;
import dev.scrawl.model.wording.Wording;
import dev.scrawl.storage.diff.DiffListing;
import java.util.function.Supplier;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** Shows what differs between two texts, with the changed words marked. */
final class ComparisonCard {
    /** One of the two texts. It is read on another thread. */
    record Side(String name, Supplier<Text> text) {}

    private static final int SHORT_NAME = 18;
    private static final int LONGEST_NAME = 32;

    private final Overlays overlays;
    private final Tasks tasks;
    private final DiffView differences;

    ComparisonCard(Overlays overlays, Tasks tasks, Look look) {
        this.overlays = overlays;
        this.tasks = tasks;
        differences = new DiffView(look);
        differences.view().setId("comparison");
        differences.view().setAccessibleText("The differences");
        differences.view().addEventFilter(KeyEvent.KEY_PRESSED, this::scroll);
    }

    void show(Side first, Side second) {
        tasks.run(
                "Comparing",
                _ -> DiffListing.between(first.text().get(), second.text().get()),
                listing -> show(first, second, listing));
    }

    private void show(Side first, Side second, DiffListing listing) {
        HBox names = new HBox(16, name("− ", first), name("+ ", second));
        names.setAlignment(Pos.CENTER_LEFT);
        Button swap = Controls.button(new Choice("Swap", () -> show(/* first= */ second, /* second= */ first)));
        swap.getStyleClass().add("small");
        HBox top =
                new HBox(8, names, Controls.spacer(), swap, Controls.iconButton(Icon.CLOSE, "Close", overlays::close));
        top.setAlignment(Pos.CENTER_LEFT);
        boolean same = listing.hunks().isEmpty();
        Label summary = Controls.label(
                same
                        ? "They are the same."
                        : Wording.count(listing.removed(), "line") + " removed, " + listing.added() + " added",
                same ? "muted" : "hint");
        summary.setId("comparison-summary");
        differences.show(listing);
        VBox.setVgrow(differences.view(), Priority.ALWAYS);
        VBox box = same ? new VBox(8, top, summary) : new VBox(8, top, differences.view(), summary);
        box.setPadding(new Insets(10, 12, 10, 12));
        box.setPrefSize(same ? 560 : 860, same ? Region.USE_COMPUTED_SIZE : height(listing));
        overlays.show(box, same ? swap : differences.view(), () -> {});
    }

    /** In a narrow card the long name is cut, and a short one stays whole. */
    private static Label name(String sign, Side side) {
        Label name = Controls.label(sign + Wording.oneLine(side.name(), LONGEST_NAME), "caption");
        name.setMinWidth(name.getText().length() <= SHORT_NAME ? Region.USE_PREF_SIZE : 0);
        return name;
    }

    /** Room for the lines, some of which may wrap, up to a card that still floats. */
    private double height(DiffListing listing) {
        double rows = listing.text().lineCount() + listing.text().length() / 100.0;
        return Math.clamp(110 + rows * 1.6 * differences.view().look().fontSize(), 200, 560);
    }

    private void scroll(KeyEvent event) {
        int page = differences.view().rowsPerPage();
        switch (event.getCode()) {
            case DOWN -> differences.view().scrollRows(1);
            case UP -> differences.view().scrollRows(-1);
            case PAGE_DOWN, SPACE -> differences.view().scrollRows(page);
            case PAGE_UP -> differences.view().scrollRows(-page);
            default -> {
                return;
            }
        }
        event.consume();
    }
}
