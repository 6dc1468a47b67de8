package dev.scrawl.app.view;

import dev.scrawl.model.command.RowLayout;
import dev.scrawl.model.text.ChangeSet;
import dev.scrawl.model.text.Selection;
import dev.scrawl.model.text.Span;
import dev.scrawl.model.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.Group;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Background;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;

/** Shows a text and a selection, and reports what the mouse selects. On its own it is a read-only preview. */
public final class TextView extends Region implements RowLayout {
    private record Reveal(int offset, boolean centre) {}

    private static final double MARGIN = 6;

    private final TextLayer textLayer;
    private final EmojiLayer emoji = new EmojiLayer(this::requestLayout);
    private final MarkLayers marks = new MarkLayers();
    private final Gutter gutter = new Gutter();
    private final Group content;
    private final Rectangle contentClip = new Rectangle();
    private final Rectangle clip = new Rectangle();
    private final Viewport viewport = new Viewport();
    private final ScrollBars bars = new ScrollBars(this::scrollTo, this::scrollSideways);

    private Look look;
    private Metrics metrics;
    private Text text = Text.EMPTY;
    private Selection selection = Selection.at(0);
    private Decorator decorator = (_, _, _) -> {};
    private Consumer<Selection> onSelect = next -> update(text, next, ChangeSet.NONE);
    private Runnable onScroll = () -> {};
    private int reportedTop;
    private @Nullable Reveal pendingReveal;
    private @Nullable Frame frame;

    public TextView(Look look) {
        this.look = look;
        metrics = new Metrics(look);
        textLayer = new TextLayer(metrics.font(false, false));
        content = new Group(marks.under(), textLayer.node(), emoji.node(), marks.over());
        content.setManaged(false);
        content.setClip(contentClip);
        setClip(clip);
        getChildren().addAll(content, gutter.node());
        getChildren().addAll(bars.nodes());
        bars.nodes().forEach(bar -> bar.setCursor(Cursor.DEFAULT));
        getStyleClass().add("text-view");
        setBackground(Background.fill(Colors.of(look.scheme().background())));
        setCursor(Cursor.TEXT);
        setPrefSize(400, 200);
        setMinSize(60, 20);
        setAccessibleRole(AccessibleRole.TEXT_AREA);
        setOnScroll(this::scroll);
        focusedProperty().addListener(_ -> requestLayout());
        MouseSelection.install(this);
        HoverTips.install(this);
    }

    public Look look() {
        return look;
    }

    public void setLook(Look next) {
        if (!next.equals(look)) {
            look = next;
            metrics = new Metrics(next);
            setBackground(Background.fill(Colors.of(next.scheme().background())));
            requestLayout();
        }
    }

    public Text text() {
        return text;
    }

    public Selection selection() {
        return selection;
    }

    /** Shows another text, scrolled so that the row of {@code top} is the first. */
    public void show(Text newText, Selection newSelection, int top) {
        viewport.setTop(top);
        viewport.setLeft(0);
        pendingReveal = null;
        update(newText, newSelection, ChangeSet.NONE);
    }

    /** Shows the text that these changes led to, keeping the same rows on screen. */
    public void update(Text newText, Selection newSelection, ChangeSet changes) {
        text = newText;
        selection = newSelection.clamp(text.length());
        viewport.follow(changes, text);
        notifyAccessibleAttributeChanged(
                changes.isEmpty() ? AccessibleAttribute.CARET_OFFSET : AccessibleAttribute.TEXT);
        requestLayout();
    }

    public void setDecorator(Decorator next) {
        decorator = next;
        requestLayout();
    }

    /** Runs the decorator again for the next frame. */
    public void redecorate() {
        requestLayout();
    }

    public void setOnSelect(Consumer<Selection> listener) {
        onSelect = listener;
    }

    public void setOnTopChanged(Runnable listener) {
        onScroll = listener;
    }

    /** Scrolls as little as it takes to show an offset. */
    public void reveal(int offset) {
        reveal(new Reveal(offset, false));
    }

    /** Scrolls an offset to the middle, unless it is on screen. */
    public void revealInCentre(int offset) {
        reveal(new Reveal(offset, true));
    }

    private void reveal(Reveal reveal) {
        pendingReveal = reveal;
        requestLayout();
    }

    /** An offset in the first row on screen. */
    public int top() {
        return viewport.top();
    }

    public void scrollTo(int offset) {
        viewport.setTop(Math.clamp(offset, 0, text.length()));
        pendingReveal = null;
        requestLayout();
    }

    /** Scrolls down, or up if negative. */
    public void scrollRows(double rows) {
        viewport.scrollBy(rows * rowHeight(), text, breaker(), rowHeight());
        requestLayout();
    }

    /** The characters on screen. */
    public Span visible() {
        List<Row> rows = visibleRows(breaker());
        return new Span(rows.getFirst().start(), rows.getLast().end());
    }

    @Override
    public Span rowAt(Text of, int offset) {
        Row row = breaker().rowAt(of, offset);
        return new Span(row.start(), row.end());
    }

    @Override
    public int hangAt(Text of, int offset) {
        return breaker().rowAt(of, offset).hang();
    }

    @Override
    public int rowsPerPage() {
        return Math.max(1, (int) (textHeight() / rowHeight()) - 1);
    }

    /** Where a caret at this offset is drawn, in this node's coordinates; empty if its row is off screen. */
    public Optional<Bounds> caretBounds(int offset) {
        List<Row> rows = visibleRows(breaker());
        for (int i = 0; i < rows.size(); i++) {
            if (rows.get(i).holds(offset)) {
                double x = textLeft() - viewport.left() + xOf(rows.get(i), offset);
                return Optional.of(new BoundingBox(x, MARGIN + i * rowHeight() - viewport.hidden(), 1, rowHeight()));
            }
        }
        return Optional.empty();
    }

    /** The offset nearest to a point in this node's coordinates, which may lie outside it. */
    public int offsetAt(double x, double y) {
        return offsetIn(rowAtY(y), x);
    }

    Row rowAtY(double y) {
        return breaker().step(text, viewport.top(), (int) Math.floor((y - MARGIN + viewport.hidden()) / rowHeight()));
    }

    int offsetIn(Row row, double x) {
        int offset = row.start() + metrics.indexAt(chars(row), x - textLeft() + viewport.left() - metrics.left(row));
        return row.holds(offset) ? offset : Character.offsetByCodePoints(text.chars(), offset, -1);
    }

    boolean isInGutter(double x) {
        return x < gutterWidth();
    }

    void select(Selection next) {
        onSelect.accept(next);
    }

    List<Decorations.Mark> marks() {
        return frame == null ? List.of() : frame.decorations().marks();
    }

    RowBreaker breaker() {
        return new RowBreaker(metrics::advance, textWidth() - metrics.columnWidth(), look.wrap(), look.hangingIndent());
    }

    private void scroll(ScrollEvent event) {
        if (!event.isShortcutDown()) {
            boolean byRows = event.getTextDeltaYUnits() == ScrollEvent.VerticalTextScrollUnits.LINES;
            scrollRows(byRows ? -event.getTextDeltaY() : -event.getDeltaY() / rowHeight() * 1.5);
            scrollSideways(viewport.left() - event.getDeltaX());
            event.consume();
        }
    }

    private void scrollSideways(double x) {
        viewport.setLeft(Math.min(x, Math.max(viewport.left(), widestRow() - textWidth())));
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        if (getWidth() <= 0) {
            return;
        }
        RowBreaker breaker = breaker();
        applyReveal(breaker);
        List<Row> rows = visibleRows(breaker);
        Span visible = new Span(rows.getFirst().start(), rows.getLast().end());
        Decorations decorations = new Decorations(visible, look.scheme().foreground());
        decorator.decorate(text, visible, decorations);
        Frame next = new Frame(
                rows, rows.stream().map(this::chars).toList(), selection, decorations, look, metrics, rowHeight());
        frame = next;
        place(next, visible);
        if (reportedTop != viewport.top()) {
            reportedTop = viewport.top();
            onScroll.run();
        }
    }

    private void place(Frame next, Span visible) {
        if (look.wrap()) {
            viewport.setLeft(0);
        }
        double left = viewport.left();
        double y = MARGIN - viewport.hidden();
        double width = getWidth() - gutterWidth();
        clip.setWidth(getWidth());
        clip.setHeight(getHeight());
        content.setLayoutX(textLeft() - left);
        content.setLayoutY(y);
        contentClip.setX(left - MARGIN);
        contentClip.setWidth(Math.max(0, width));
        contentClip.setHeight(getHeight() + rowHeight());
        // Taller than its rows, so that the area never scrolls by itself.
        textLayer.node().resize(Math.max(0, left + width), getHeight() + 4 * rowHeight());
        textLayer.paint(next, segment -> emoji.draws(segment, next));
        emoji.paint(next);
        marks.paint(next, left - MARGIN, width, isFocused());
        gutter.node().setLayoutY(y);
        gutter.paint(next, gutterWidth());
        bars.showVertical(text, visible.from(), visible.to(), getWidth(), getHeight());
        bars.showHorizontal(left, widestRow(), textLeft(), textWidth(), getHeight());
    }

    private void applyReveal(RowBreaker breaker) {
        if (pendingReveal == null) {
            return;
        }
        int offset = Math.min(pendingReveal.offset(), text.length());
        viewport.reveal(offset, pendingReveal.centre(), text, breaker, rowHeight(), textHeight());
        pendingReveal = null;
        double x = xOf(breaker.rowAt(text, offset), offset);
        double slack = Math.min(4 * metrics.columnWidth(), textWidth() / 2);
        viewport.setLeft(Math.clamp(viewport.left(), x + slack - textWidth() - 1, x - slack));
    }

    private double widestRow() {
        if (look.wrap() || frame == null) {
            return 0;
        }
        return frame.chars().stream()
                .mapToDouble(row -> metrics.x(row, row.length()) + metrics.columnWidth())
                .max()
                .orElse(0);
    }

    private List<Row> visibleRows(RowBreaker breaker) {
        return breaker.rowsFrom(text, viewport.top(), (int) Math.ceil(getHeight() / rowHeight()) + 1);
    }

    private String chars(Row row) {
        return Metrics.printable(text.slice(row.start(), row.end()));
    }

    private double xOf(Row row, int offset) {
        return metrics.left(row) + metrics.x(chars(row), offset - row.start());
    }

    private double rowHeight() {
        return snapSizeY(metrics.rowHeight());
    }

    private double gutterWidth() {
        return Gutter.width(look, metrics, text.lineCount());
    }

    private double textLeft() {
        return gutterWidth() + MARGIN;
    }

    private double textWidth() {
        return Math.max(4 * metrics.columnWidth(), getWidth() - textLeft() - ScrollBars.THICKNESS);
    }

    private double textHeight() {
        return getHeight() - MARGIN - (look.wrap() ? 0 : ScrollBars.THICKNESS);
    }

    /** Screen readers get the caret's row rather than the whole text, which may be huge. */
    @Override
    public @Nullable Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        Span row = rowAt(text, selection.primary().caret());
        return switch (attribute) {
            case TEXT -> text.slice(row);
            case CARET_OFFSET -> selection.primary().caret() - row.from();
            case SELECTION_START -> Math.max(selection.primary().from(), row.from()) - row.from();
            case SELECTION_END -> Math.min(selection.primary().to(), row.to()) - row.from();
            case FONT -> metrics.font(false, false);
            default -> super.queryAccessibleAttribute(attribute, parameters);
        };
    }
}
