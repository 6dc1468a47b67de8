package dev.scrawl.storage.files;

import dev.scrawl.model.text.Change;
import dev.scrawl.model.text.ChangeSet;
import dev.scrawl.model.text.Text;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The ending of every line of a text: a usual one, and the line feeds that stand for another. */
final class LineEndings {
    /** A text with line feeds only, and what they stood for. */
    record Parted(String chars, LineEndings endings) {}

    private static final LineEnding[] KINDS = LineEnding.values();
    private static final String KIND_LETTERS = "uwm";

    private final LineEnding usual;

    /** Ascending; each is a line feed's offset times four, plus the ordinal of its ending. */
    private final long[] exceptions;

    LineEndings(LineEnding usual) {
        this(usual, new long[0]);
    }

    private LineEndings(LineEnding usual, long[] exceptions) {
        this.usual = usual;
        this.exceptions = exceptions;
    }

    static Parted part(String exact) {
        if (exact.indexOf('\r') < 0) {
            return new Parted(exact, new LineEndings(LineEnding.LF));
        }
        StringBuilder chars = new StringBuilder(exact.length());
        LongStream.Builder all = LongStream.builder();
        int[] counts = new int[KINDS.length];
        int start = 0;
        for (int i = 0; i < exact.length(); i++) {
            char c = exact.charAt(i);
            if (c == '\n' || c == '\r') {
                LineEnding kind =
                        c == '\n' ? LineEnding.LF : exact.startsWith("\n", i + 1) ? LineEnding.CRLF : LineEnding.CR;
                chars.append(exact, start, i);
                all.add(entry(chars.length(), index(kind)));
                chars.append('\n');
                counts[index(kind)]++;
                start = i + kind.chars().length();
                i = start - 1;
            }
        }
        chars.append(exact, start, exact.length());
        LineEnding usual = Arrays.stream(KINDS)
                .reduce(LineEnding.LF, (best, next) -> counts[index(next)] > counts[index(best)] ? next : best);
        long[] exceptions = all.build().filter(entry -> kind(entry) != usual).toArray();
        return new Parted(chars.toString(), new LineEndings(usual, exceptions));
    }

    LineEnding usual() {
        return usual;
    }

    boolean isMixed() {
        return exceptions.length > 0;
    }

    String restore(String chars) {
        if (!isMixed()) {
            return usual == LineEnding.LF ? chars : chars.replace("\n", usual.chars());
        }
        StringBuilder exact = new StringBuilder(chars.length() + exceptions.length);
        int next = 0;
        int start = 0;
        for (int end = chars.indexOf('\n'); end >= 0; end = chars.indexOf('\n', start)) {
            while (next < exceptions.length && offset(exceptions[next]) < end) {
                next++;
            }
            LineEnding kind =
                    next < exceptions.length && offset(exceptions[next]) == end ? kind(exceptions[next]) : usual;
            exact.append(chars, start, end);
            // A lone CR and the LF of an emptied line after it would read back as one ending.
            boolean wouldFuse = kind == LineEnding.LF && !exact.isEmpty() && exact.charAt(exact.length() - 1) == '\r';
            exact.append(wouldFuse ? LineEnding.CRLF.chars() : kind.chars());
            start = end + 1;
        }
        return exact.append(chars, start, chars.length()).toString();
    }

    /** A replacement with as many lines as it replaces, such as a re-indented block, keeps their endings in order. */
    LineEndings map(Text before, ChangeSet changes) {
        if (!isMixed() || changes.isEmpty()) {
            return this;
        }
        LongStream.Builder kept = LongStream.builder();
        int next = 0;
        int shift = 0;
        for (Change change : changes.changes()) {
            for (; next < exceptions.length && offset(exceptions[next]) < change.from(); next++) {
                kept.add(exceptions[next] + entry(shift, 0));
            }
            if (next < exceptions.length && offset(exceptions[next]) < change.to()) {
                int firstLine = before.lineAt(change.from()).number();
                int[] feeds = lineFeeds(change.insert());
                boolean sameLines = feeds.length == before.lineAt(change.to()).number() - firstLine;
                for (; next < exceptions.length && offset(exceptions[next]) < change.to(); next++) {
                    int nth = before.lineAt(offset(exceptions[next])).number() - firstLine;
                    if (sameLines && nth < feeds.length) {
                        kept.add(entry(change.from() + shift + feeds[nth], index(kind(exceptions[next]))));
                    }
                }
            }
            shift += change.growth();
        }
        for (; next < exceptions.length; next++) {
            kept.add(exceptions[next] + entry(shift, 0));
        }
        return new LineEndings(usual, kept.build().toArray());
    }

    /** The usual ending, then each exception as its distance from the last and a letter: {@code LF:12w3m}. */
    @Override
    public String toString() {
        StringBuilder out = new StringBuilder(usual.name()).append(isMixed() ? ":" : "");
        int last = 0;
        for (long entry : exceptions) {
            out.append(offset(entry) - last).append(KIND_LETTERS.charAt(index(kind(entry))));
            last = offset(entry);
        }
        return out.toString();
    }

    static LineEndings parse(String stored) {
        int colon = stored.indexOf(':');
        if (colon < 0) {
            return new LineEndings(LineEnding.valueOf(stored));
        }
        LongStream.Builder exceptions = LongStream.builder();
        int offset = 0;
        int start = colon + 1;
        for (int i = start; i < stored.length(); i++) {
            int kind = KIND_LETTERS.indexOf(stored.charAt(i));
            if (kind >= 0) {
                offset += Integer.parseInt(stored, start, i, 10);
                exceptions.add(entry(offset, kind));
                start = i + 1;
            }
        }
        return new LineEndings(
                LineEnding.valueOf(stored.substring(0, colon)),
                exceptions.build().toArray());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LineEndings endings
                && usual == endings.usual
                && Arrays.equals(exceptions, endings.exceptions);
    }

    @Override
    public int hashCode() {
        return 31 * usual.hashCode() + Arrays.hashCode(exceptions);
    }

    private static int[] lineFeeds(String chars) {
        return IntStream.iterate(chars.indexOf('\n'), at -> at >= 0, at -> chars.indexOf('\n', at + 1))
                .toArray();
    }

    private static long entry(int offset, int kind) {
        return 4L * offset + kind;
    }

    private static int offset(long entry) {
        return (int) (entry / 4);
    }

    private static LineEnding kind(long entry) {
        return KINDS[(int) (entry % 4)];
    }

    private static int index(LineEnding kind) {
        return switch (kind) {
            case LF -> 0;
            case CRLF -> 1;
            case CR -> 2;
        };
    }
}
