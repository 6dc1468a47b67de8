package dev.scrawl.app.view;

import dev.scrawl.model.text.Text;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ScrollBar;

/**
 * The scroll bars. Rows off screen are never counted, so the vertical one measures in lines plus a share for each
 * character, which moves evenly through many short lines and through one huge line alike.
 */
final class ScrollBars {
    static final double THICKNESS = 10;
    private static final double CHARACTERS_PER_ROW = 120;

    private final ScrollBar vertical = new ScrollBar();
    private final ScrollBar horizontal = new ScrollBar();
    private Text text = Text.EMPTY;
    private boolean updating;

    ScrollBars(IntConsumer scrollToOffset, DoubleConsumer scrollToX) {
        vertical.setOrientation(Orientation.VERTICAL);
        for (ScrollBar bar : List.of(vertical, horizontal)) {
            bar.setManaged(false);
            bar.setVisible(false);
        }
        vertical.valueProperty().addListener((_, _, value) -> {
            if (!updating) {
                scrollToOffset.accept(offsetAt(value.doubleValue()));
            }
        });
        horizontal.valueProperty().addListener((_, _, value) -> {
            if (!updating) {
                scrollToX.accept(value.doubleValue());
            }
        });
    }

    List<Node> nodes() {
        return List.of(vertical, horizontal);
    }

    void showVertical(Text shown, int top, int bottom, double width, double height) {
        text = shown;
        vertical.resizeRelocate(width - THICKNESS, 0, THICKNESS, height);
        double total = position(text.length());
        double page = position(bottom) - position(top);
        // Rounded, so that typing does not redraw the bar for a change of less than a pixel.
        update(
                vertical,
                top > 0 || bottom < text.length(),
                Math.ceil(total),
                Math.ceil(page),
                Math.floor(position(top)));
    }

    void showHorizontal(double scrolled, double contentWidth, double x, double width, double height) {
        horizontal.resizeRelocate(x, height - THICKNESS, width, THICKNESS);
        double max = Math.max(scrolled, contentWidth - width);
        horizontal.setUnitIncrement(24);
        update(horizontal, max > 0, max, width, scrolled);
    }

    private void update(ScrollBar bar, boolean visible, double max, double page, double value) {
        bar.setVisible(visible);
        if (visible) {
            updating = true;
            bar.setMax(max);
            bar.setVisibleAmount(max * page / (max + page));
            bar.setBlockIncrement(page);
            if (!bar.isPressed()) {
                bar.setValue(value);
            }
            updating = false;
        }
    }

    private double position(int offset) {
        return text.lineAt(offset).number() + offset / CHARACTERS_PER_ROW;
    }

    private int offsetAt(double position) {
        int low = 0;
        int high = text.length();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (position(middle) < position) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
