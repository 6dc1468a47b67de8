package dev.scrawl.app.view;

import dev.scrawl.app.view.Decorations.Ink;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import javafx.geometry.Insets;
import javafx.scene.layout.Region;
import javafx.scene.text.Font;
import javafx.scene.text.FontSmoothingType;
import javafx.scene.text.TextFlow;
import org.fxmisc.richtext.Caret;
import org.fxmisc.richtext.StyledTextArea;
import org.fxmisc.richtext.TextExt;
import org.fxmisc.richtext.model.ReadOnlyStyledDocumentBuilder;
import org.fxmisc.richtext.model.SimpleEditableStyledDocument;
import org.fxmisc.richtext.model.StyledSegment;
import org.fxmisc.richtext.util.UndoUtils;

/** The RichTextFX area that draws the characters, one paragraph for each row on screen. */
final class TextLayer {
    private record Box(double height, double padding, double left, int tabSize) {}

    /** RichTextFX joins neighbours of equal style; the offset of their segment in the row keeps them apart. */
    private record Pen(Font font, int color, int segment) {}

    private record Run(String chars, Pen pen) {}

    private record Painted(Box box, List<Run> runs) {}

    private final StyledTextArea<Box, Pen> area;
    private List<Painted> shown = List.of();

    TextLayer(Font font) {
        Box box = new Box(1, 0, 0, 4);
        Pen pen = new Pen(font, 0, 0);
        area = new StyledTextArea<>(
                box, TextLayer::fit, pen, TextLayer::ink, new SimpleEditableStyledDocument<>(box, pen), false);
        area.setUndoManager(UndoUtils.noOpUndoManager());
        area.setShowCaret(Caret.CaretVisibility.OFF);
        area.setEditable(false);
        area.setMouseTransparent(true);
        area.setFocusTraversable(false);
        area.setManaged(false);
    }

    Region node() {
        return area;
    }

    private static void fit(TextFlow flow, Box box) {
        flow.setTabSize(box.tabSize());
        flow.setPadding(new Insets(box.padding(), 0, 0, box.left()));
        flow.setMinHeight(box.height());
        flow.setPrefHeight(box.height());
        flow.setMaxHeight(box.height());
    }

    private static void ink(TextExt text, Pen pen) {
        text.setFont(pen.font());
        text.setFill(Colors.of(pen.color()));
        text.setFontSmoothingType(FontSmoothingType.GRAY);
    }

    /** A segment that is {@code drawnElsewhere} keeps its room and gets no ink. */
    void paint(Frame frame, Predicate<String> drawnElsewhere) {
        double padding = Math.floor((frame.rowHeight() - frame.metrics().textHeight()) / 2);
        List<Painted> next = new ArrayList<>();
        for (int i = 0; i < frame.rows().size(); i++) {
            Row row = frame.rows().get(i);
            Box box = new Box(
                    frame.rowHeight(),
                    padding,
                    frame.metrics().left(row),
                    frame.look().tabSize());
            next.add(new Painted(box, runs(frame, row, frame.chars().get(i), drawnElsewhere)));
        }
        if (next.equals(shown)) {
            return;
        }
        for (RowDiff.Hunk hunk : RowDiff.between(shown, next)) {
            replace(hunk, next.subList(hunk.newFrom(), hunk.newTo()));
        }
        shown = next;
        area.showParagraphAtTop(0);
    }

    /** Every row ends in a line break, so the area has one empty paragraph more than there are rows. */
    private void replace(RowDiff.Hunk hunk, List<Painted> rows) {
        ReadOnlyStyledDocumentBuilder<Box, String, Pen> paragraphs =
                new ReadOnlyStyledDocumentBuilder<>(area.getSegOps(), area.getInitialParagraphStyle());
        for (Painted row : rows) {
            paragraphs.addParagraph(
                    row.runs().stream()
                            .map(run -> new StyledSegment<>(run.chars(), run.pen()))
                            .toList(),
                    row.box());
        }
        int end = area.getAbsolutePosition(hunk.to(), 0);
        if (rows.isEmpty() || hunk.from() == hunk.to()) {
            paragraphs.addParagraph(
                    "", area.getInitialTextStyle(), area.getParagraph(hunk.to()).getParagraphStyle());
        } else {
            end--;
        }
        area.replace(area.getAbsolutePosition(hunk.from(), 0), end, paragraphs.build());
        // RichTextFX lets the first paragraph of a replacement keep the style of the one it replaces.
        for (int i = 0; i < rows.size(); i++) {
            if (!area.getParagraph(hunk.from() + i)
                    .getParagraphStyle()
                    .equals(rows.get(i).box())) {
                area.setParagraphStyle(hunk.from() + i, rows.get(i).box());
            }
        }
    }

    private static List<Run> runs(Frame frame, Row row, String chars, Predicate<String> drawnElsewhere) {
        if (chars.isEmpty()) {
            return List.of(new Run("", new Pen(frame.metrics().font(false, false), 0, 0)));
        }
        List<Run> runs = new ArrayList<>();
        int start = row.start();
        for (String segment : Segments.of(chars)) {
            if (drawnElsewhere.test(segment)) {
                runs.add(new Run(segment, new Pen(frame.metrics().font(false, false), 0, start - row.start())));
            } else {
                addRuns(frame, row, start, segment, runs);
            }
            start += segment.length();
        }
        return runs;
    }

    private static void addRuns(Frame frame, Row row, int start, String chars, List<Run> runs) {
        for (int from = 0; from < chars.length(); ) {
            Ink ink = frame.decorations().inkAt(start + from);
            int to = from + 1;
            // Spaces have no ink, so they join the run before them and save a node.
            while (to < chars.length()
                    && (chars.charAt(to) == ' '
                            || Character.isLowSurrogate(chars.charAt(to))
                            || frame.decorations().inkAt(start + to).equals(ink))) {
                to++;
            }
            runs.add(new Run(
                    chars.substring(from, to),
                    new Pen(frame.metrics().font(ink.bold(), ink.italic()), ink.color(), start - row.start())));
            from = to;
        }
    }
}
