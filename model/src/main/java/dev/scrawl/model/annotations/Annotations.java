package dev.scrawl.model.annotations;

import dev.scrawl.model.error.Problem;
import dev.scrawl.model.json.Json;
import dev.scrawl.model.text.ChangeSet;
import dev.scrawl.model.text.Span;
import dev.scrawl.model.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** The marked lines and comments of one text. Immutable. */
public final class Annotations {
    /** The key of the document's attachment that holds them. */
    public static final String ATTACHMENT = "annotations";

    public static final Annotations NONE = new Annotations(List.of(), List.of());

    static final Comparator<Span> SPAN_ORDER =
            Comparator.comparingInt(Span::from).thenComparingInt(Span::to);

    /** Marks of deleted lines are kept, up to this many, so that undo and paste bring them back. */
    private static final int MOST_LOST_MARKS = 50;

    /** The stored form; {@code length} is that of the text it was made for. */
    private record Stored(int length, List<Anchor> marks, List<Comment> comments) {}

    private final List<Anchor> marks;
    private final List<Comment> comments;

    private Annotations(List<Anchor> marks, List<Comment> comments) {
        this.marks = marks;
        this.comments = comments;
    }

    private static Annotations of(List<Anchor> marks, List<Comment> comments) {
        Set<Integer> starts = new HashSet<>();
        List<Anchor> kept = new ArrayList<>();
        int lost = 0;
        for (Anchor mark : marks) {
            if (mark.lost() ? ++lost <= MOST_LOST_MARKS : starts.add(mark.from())) {
                kept.add(mark);
            }
        }
        kept.sort(Comparator.comparing(Anchor::lost));
        Comparator<Comment> order = Comparator.comparing(Comment::isOrphan).thenComparing(Comment::span, SPAN_ORDER);
        return new Annotations(
                List.copyOf(kept), comments.stream().sorted(order).toList());
    }

    /** Reads the stored form. If the text has changed since, each annotation is looked for by its quote. */
    public static Annotations restore(String attachment, Text text) {
        if (attachment.isEmpty()) {
            return NONE;
        }
        Stored stored;
        try {
            stored = Json.parse(attachment, Stored.class);
        } catch (Problem e) {
            throw new Problem("The stored comments and marks cannot be read: " + e.getMessage(), e);
        }
        List<Anchor> all = new ArrayList<>(stored.marks());
        stored.comments().forEach(comment -> all.add(comment.anchor()));
        if (stored.length() == text.length()
                && all.stream().allMatch(anchor -> anchor.lost() || anchor.isIntact(text))) {
            return of(stored.marks(), stored.comments());
        }
        String whole = text.toString();
        Function<Anchor, Optional<Span>> find = anchor -> Reanchoring.search(anchor, text, whole);
        return of(
                stored.marks().stream()
                        .map(mark -> find.apply(mark)
                                .map(span -> LineMarks.at(text, span.from()))
                                .orElseGet(mark::asLost))
                        .toList(),
                moved(stored.comments(), text, find));
    }

    /** The stored form; empty if there is nothing to keep. */
    public String store(Text text) {
        return isEmpty() ? "" : Json.write(new Stored(text.length(), marks, comments));
    }

    public Annotations follow(Text before, ChangeSet changes, Text after) {
        return of(
                marks.stream()
                        .map(mark -> LineMarks.follow(mark, before, changes, after))
                        .toList(),
                moved(comments, after, anchor -> Reanchoring.follow(anchor, before, changes, after)));
    }

    private static List<Comment> moved(List<Comment> comments, Text text, Function<Anchor, Optional<Span>> find) {
        return comments.stream()
                .map(comment -> new Comment(
                        find.apply(comment.anchor())
                                .map(span -> Anchor.of(text, span))
                                .orElseGet(comment.anchor()::asLost),
                        comment.text()))
                .toList();
    }

    public boolean isEmpty() {
        return marks.isEmpty() && comments.isEmpty();
    }

    /** The numbers of the marked lines, from 0. */
    public NavigableSet<Integer> markedLines(Text text) {
        NavigableSet<Integer> lines = new TreeSet<>();
        for (Anchor mark : marks) {
            if (!mark.lost()) {
                lines.add(text.lineAt(mark.from()).number());
            }
        }
        return lines;
    }

    /** With exactly these lines marked, counted from 0. */
    public Annotations withMarkedLines(Text text, Set<Integer> lines) {
        return of(
                lines.stream()
                        .map(line -> LineMarks.at(text, text.line(line).start()))
                        .toList(),
                comments);
    }

    /** In text order, orphans last. */
    public List<Comment> comments() {
        return comments;
    }

    public List<Comment> commentsIn(Span span) {
        return comments.isEmpty()
                ? comments
                : comments.stream().filter(comment -> comment.overlaps(span)).toList();
    }

    /** The narrowest comment that holds a span, or touches it if that is a bare caret. */
    public Optional<Comment> commentAt(Span span) {
        return comments.stream()
                .filter(comment -> !comment.isOrphan()
                        && comment.span().touches(span.from())
                        && comment.span().touches(span.to()))
                .min(Comparator.comparingInt(comment -> comment.span().length()));
    }

    /** Adds a comment, or replaces the one on exactly this span. */
    public Annotations withComment(Text text, Span span, String said) {
        List<Comment> more = new ArrayList<>(comments);
        more.removeIf(comment -> !comment.isOrphan() && comment.span().equals(span));
        more.add(new Comment(Anchor.of(text, span), said));
        return of(marks, more);
    }

    Annotations withComments(List<Comment> others) {
        return of(marks, others);
    }
}
