package dev.scrawl.app.view;

import dev.scrawl.app.view.Decorations.GutterMark;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.VPos;
import javafx.scene.Group;
import javafx.scene.paint.Color;
import javafx.scene.shape.SVGPath;
import javafx.scene.text.Text;

/** Line numbers and icons, left of the text. */
final class Gutter {
    private static final double ICON_COLUMN = 20;
    private static final double ICON_SIZE = 12;

    private final Group icons = new Group();
    private final Group group = new Group(icons);
    private final List<Text> numbers = new ArrayList<>();
    private Map<Double, GutterMark> shownIcons = Map.of();

    Gutter() {
        group.setManaged(false);
        group.setMouseTransparent(true);
    }

    Group node() {
        return group;
    }

    static double width(Look look, Metrics metrics, int lineCount) {
        int digits = Math.max(2, Integer.toString(lineCount).length());
        return Math.ceil(ICON_COLUMN + (look.lineNumbers() ? (digits + 1) * metrics.columnWidth() : 0));
    }

    void paint(Frame frame, double width) {
        Map<Double, GutterMark> wanted = new HashMap<>();
        int used = 0;
        for (int i = 0; i < frame.rows().size(); i++) {
            Row row = frame.rows().get(i);
            if (!row.startsLine()) {
                continue;
            }
            double y = i * frame.rowHeight();
            if (frame.look().lineNumbers()) {
                paintNumber(number(used++), frame, row, width, y);
            }
            GutterMark mark = frame.decorations().gutterMarks().get(row.line().number());
            if (mark != null) {
                wanted.put(y + (frame.rowHeight() - ICON_SIZE) / 2, mark);
            }
        }
        numbers.subList(used, numbers.size()).forEach(number -> number.setVisible(false));
        if (!wanted.equals(shownIcons)) {
            shownIcons = wanted;
            icons.getChildren().clear();
            wanted.forEach(this::addIcon);
        }
    }

    private void addIcon(double y, GutterMark mark) {
        SVGPath icon = mark.icon().shape();
        icon.setStroke(Colors.of(mark.color()));
        icon.setLayoutX((ICON_COLUMN - ICON_SIZE) / 2 + 1);
        icon.setLayoutY(y);
        icons.getChildren().add(icon);
    }

    private static void paintNumber(Text number, Frame frame, Row row, double width, double y) {
        String digits = Integer.toString(row.line().number() + 1);
        boolean current = row.line().span().touches(frame.selection().primary().caret());
        Color color = Colors.of(
                current
                        ? frame.look().scheme().foreground()
                        : frame.look().scheme().gutterForeground());
        if (!digits.equals(number.getText())) {
            number.setText(digits);
        }
        if (!color.equals(number.getFill())) {
            number.setFill(color);
        }
        number.setFont(frame.metrics().font(false, false));
        number.setX(width - (digits.length() + 1) * frame.metrics().columnWidth());
        number.setY(y + Math.floor((frame.rowHeight() - frame.metrics().textHeight()) / 2));
        number.setVisible(true);
    }

    private Text number(int index) {
        if (index == numbers.size()) {
            Text number = new Text();
            number.setTextOrigin(VPos.TOP);
            number.setManaged(false);
            numbers.add(number);
            group.getChildren().add(number);
        }
        return numbers.get(index);
    }
}
