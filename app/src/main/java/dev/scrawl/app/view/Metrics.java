package dev.scrawl.app.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.text.Font;
import javafx.scene.text.FontPosture;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;

/** Where characters fall in one font. ASCII is summed from a table; JavaFX shapes and measures all else. */
final class Metrics {
    /** A horizontal stretch of a row. */
    record Stretch(double left, double right) {}

    private static final double LINE_SPACING = 1.12;

    private final Look look;
    private final Text ruler = new Text();
    private final TextFlow rowRuler = new TextFlow();
    private final double[] asciiWidths = new double[128];
    private final Map<Integer, Double> otherWidths = new HashMap<>();
    private final Map<Integer, Font> fonts = new HashMap<>();
    private final double textHeight;
    private String measuredRow = "";

    Metrics(Look look) {
        this.look = look;
        ruler.setFont(font(false, false));
        rowRuler.setTabSize(look.tabSize());
        ruler.setText("0");
        textHeight = ruler.getLayoutBounds().getHeight();
    }

    Font font(boolean bold, boolean italic) {
        return fonts.computeIfAbsent(
                (bold ? 1 : 0) + (italic ? 2 : 0),
                _ -> Font.font(
                        look.fontFamily(),
                        bold ? FontWeight.BOLD : FontWeight.NORMAL,
                        italic ? FontPosture.ITALIC : FontPosture.REGULAR,
                        look.fontSize()));
    }

    double textHeight() {
        return textHeight;
    }

    double rowHeight() {
        return Math.round(textHeight * LINE_SPACING);
    }

    /** Where a row's first character is. */
    double left(Row row) {
        return Math.rint(row.hang() * advance(' ', 0));
    }

    double columnWidth() {
        return advance('0', 0);
    }

    /** Where a character that starts at {@code x} ends. */
    double advance(int codePoint, double x) {
        if (codePoint == '\t') {
            double stop = advance(' ', 0) * look.tabSize();
            return (Math.floor(x / stop + 1e-3) + 1) * stop;
        }
        if (codePoint >= asciiWidths.length) {
            return x + otherWidths.computeIfAbsent(codePoint, this::measure);
        }
        if (asciiWidths[codePoint] == 0) {
            asciiWidths[codePoint] = measure(codePoint);
        }
        return x + asciiWidths[codePoint];
    }

    private double measure(int codePoint) {
        ruler.setText(Character.toString(codePoint));
        return ruler.getLayoutBounds().getWidth();
    }

    double x(String row, int index) {
        if (!isAscii(row)) {
            return laidOut(row)
                    .getLayoutInfo()
                    .caretInfoAt(index, true)
                    .getSegmentAt(0)
                    .getMinX();
        }
        double x = 0;
        for (int i = 0; i < index; i++) {
            x = advance(row.charAt(i), x);
        }
        return x;
    }

    /** What a run of characters covers: several stretches where directions of writing mix. */
    List<Stretch> stretches(String row, int from, int to) {
        if (from == to || isAscii(row)) {
            return List.of(new Stretch(x(row, from), x(row, to)));
        }
        List<Stretch> stretches = new ArrayList<>();
        for (Rectangle2D box : laidOut(row).getLayoutInfo().getSelectionGeometry(from, to, false)) {
            stretches.add(new Stretch(box.getMinX(), box.getMaxX()));
        }
        return stretches;
    }

    /** The boundary between characters that is nearest to {@code x}. */
    int indexAt(String row, double x) {
        if (row.isEmpty()) {
            return 0;
        }
        return Math.clamp(laidOut(row).getHitInfo(new Point2D(x, 0)).getInsertionIndex(), 0, row.length());
    }

    /** The row in the same segments as it is drawn in. */
    private TextFlow laidOut(String row) {
        if (!row.equals(measuredRow)) {
            measuredRow = row;
            rowRuler.getChildren()
                    .setAll(Segments.of(row).stream().map(this::node).toList());
            rowRuler.autosize();
            rowRuler.layout();
        }
        return rowRuler;
    }

    private Text node(String segment) {
        Text node = new Text(segment);
        node.setFont(font(false, false));
        return node;
    }

    /** Swaps what has no glyph, or would break the row, for a visible stand-in of the same length. */
    static String printable(String chars) {
        char[] shown = chars.toCharArray();
        for (int i = 0; i < shown.length; i++) {
            char c = shown[i];
            if (c < ' ' && c != '\t') {
                shown[i] = (char) ('␀' + c);
            } else if (Character.isHighSurrogate(c) && i + 1 < shown.length && Character.isLowSurrogate(shown[i + 1])) {
                i++;
            } else if (Character.isSurrogate(c)
                    || (Character.isISOControl(c) && c != '\t')
                    || c == 0x2028
                    || c == 0x2029) {
                shown[i] = (char) 0xFFFD;
            }
        }
        return new String(shown);
    }

    private static boolean isAscii(String row) {
        for (int i = 0; i < row.length(); i++) {
            if (row.charAt(i) > 127) {
                return false;
            }
        }
        return true;
    }
}
