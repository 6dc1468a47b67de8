package dev.scrawl.model.keymap;

import dev.scrawl.model.command.EditContext;
import dev.scrawl.model.syntax.Syntax;
import dev.scrawl.model.text.Line;
import dev.scrawl.model.text.Range;
import dev.scrawl.model.text.Text;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A context key that has a value for each selection, such as {@code preceding_text_b}. */
record SelectionKey(Subject subject, End end) {
    enum Subject {
        SELECTOR,
        EOL_SELECTOR,
        PRECEDING_TEXT,
        FOLLOWING_TEXT,
        LINE,
        TEXT
    }

    enum End {
        UNSAID,
        A,
        B,
        BEGIN,
        END
    }

    /** Of a longer text, a context sees this much of each end, so that keys stay quick on a huge line. */
    static final int REACH = 1000;

    static Optional<SelectionKey> parse(String key) {
        for (Subject subject : Subject.values()) {
            String stem = subject.name().toLowerCase(Locale.ROOT);
            if (key.startsWith(stem)) {
                Optional<End> end = switch (key.substring(stem.length())) {
                    case "" -> Optional.of(End.UNSAID);
                    case "_a" -> Optional.of(End.A);
                    case "_b" -> Optional.of(End.B);
                    case "_begin" -> Optional.of(End.BEGIN);
                    case "_end" -> Optional.of(End.END);
                    default -> Optional.empty();
                };
                return end.map(found -> new SelectionKey(subject, found));
            }
        }
        return Optional.empty();
    }

    boolean isSelector() {
        return subject == Subject.SELECTOR || subject == Subject.EOL_SELECTOR;
    }

    List<String> scopes(EditContext context, Range range) {
        int at = offset(range);
        Text text = context.text();
        return context.get(Syntax.INPUT)
                .scopesAt(
                        text, subject == Subject.EOL_SELECTOR ? text.lineAt(at).end() : at);
    }

    String text(EditContext context, Range range) {
        Text text = context.text();
        int at = offset(range);
        Line line = text.lineAt(at);
        return switch (subject) {
            case SELECTOR, EOL_SELECTOR -> String.join(" ", scopes(context, range));
            case PRECEDING_TEXT -> abridged(text, line.start(), at);
            case FOLLOWING_TEXT -> abridged(text, at, line.end());
            case LINE -> abridged(text, line.start(), line.end());
            case TEXT -> end == End.UNSAID ? abridged(text, range.from(), range.to()) : characterAt(text, at);
        };
    }

    private int offset(Range range) {
        return switch (end) {
            case A -> range.anchor();
            case B -> range.caret();
            case BEGIN -> range.from();
            case END -> range.to();
            case UNSAID ->
                switch (subject) {
                    case PRECEDING_TEXT -> range.from();
                    case FOLLOWING_TEXT -> range.to();
                    default -> range.caret();
                };
        };
    }

    private static String characterAt(Text text, int at) {
        return at == text.length() ? "" : Character.toString(Character.codePointAt(text.chars(), at));
    }

    private static String abridged(Text text, int from, int to) {
        return to - from <= 2 * REACH
                ? text.slice(from, to)
                : text.slice(from, from + REACH) + "…" + text.slice(to - REACH, to);
    }
}
