package dev.scrawl.themes.highlight;

import dev.scrawl.model.syntax.Token;
import dev.scrawl.model.text.ChangeSet;
import dev.scrawl.model.text.Text;
import dev.scrawl.themes.highlight.Checkpoints.Checkpoint;
import dev.scrawl.themes.highlight.LineCache.Entry;
import dev.scrawl.themes.textmate.Grammar;
import dev.scrawl.themes.textmate.State;
import dev.scrawl.themes.textmate.TokenizedLine;
import dev.scrawl.themes.textmate.Tokenizer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is known of a text's tokens, and what is most worth finding out next. Its owner guards it with a lock. */
final class Progress {
    /** Lines and characters kept on each side of the view, so that scrolling finds colours waiting. */
    private static final int MARGIN_LINES = 150;

    private static final int MARGIN_LENGTH = 50_000;

    /** A view further than this from known ground keeps its guessed colours: getting there would take too long. */
    private static final int MAX_CATCH_UP = 20_000_000;

    private static final int MAX_VIEW_LENGTH = 3_000_000;
    private static final int MAX_HURRIED_LINES = 120;

    /** Tokenise from one line up to another, and then report. Only the lines from {@code keepFrom} on are kept. */
    record Job(Text text, int from, State state, int to, int keepFrom, boolean paints) {}

    private final Grammar grammar;
    private final Checkpoints checkpoints;
    private final LineCache cache = new LineCache();
    private final Tokenizer hurried;
    private Text text;
    private int firstVisible;
    private int lastVisible;
    private boolean painted;

    Progress(Grammar grammar, Text text) {
        this.grammar = grammar;
        this.text = text;
        checkpoints = new Checkpoints(grammar.start());
        hurried = new Tokenizer(grammar);
    }

    Grammar grammar() {
        return grammar;
    }

    void show(int first, int last) {
        firstVisible = Math.min(first, text.lineCount() - 1);
        lastVisible = Math.clamp(last, firstVisible, text.lineCount() - 1);
        cache.keepOnly(windowStart(), windowEnd());
        painted = false;
    }

    void edit(ChangeSet changes, Text after) {
        for (LineEdit edit : LineEdit.of(text, changes, after)) {
            checkpoints.apply(edit);
            cache.apply(edit);
        }
        text = after;
        show(firstVisible, lastVisible);
        hurry();
    }

    /**
     * Tokenises at once, where that is cheap, the visible lines that are new or edited, so that neither typing nor a
     * jump shows a frame without colours. Without a known state nearby it starts from a guess.
     */
    void hurry() {
        Checkpoint near = checkpoints.atOrBefore(firstVisible);
        boolean walks = cache.get(firstVisible) == null && firstVisible - near.line() <= MAX_HURRIED_LINES / 3;
        State state = near.state();
        int allowed = MAX_HURRIED_LINES;
        for (int line = walks ? near.line() : firstVisible, end = Math.min(lastVisible + 1, windowEnd());
                line <= end && allowed > 0;
                line++) {
            Entry entry = cache.get(line);
            if (entry == null || !entry.current()) {
                if (text.line(line).length() > Tokenizer.HURRIED_LINE_LENGTH) {
                    return;
                }
                State start = entry == null ? state : entry.start();
                TokenizedLine result = hurried.lineInAHurry(text, line, start);
                if (!result.complete()) {
                    return;
                }
                entry = new Entry(start, result.tokens(), result.end(), true);
                cache.put(line, entry);
                allowed--;
            }
            state = entry.end();
        }
    }

    /** Empty if the line has none yet. */
    List<Token> tokens(int line) {
        Entry entry = cache.get(line);
        return entry == null ? List.of() : entry.tokens();
    }

    @Nullable
    Entry entry(int line) {
        return cache.get(line);
    }

    Checkpoint checkpointAtOrBefore(int line) {
        return checkpoints.atOrBefore(line);
    }

    /** First the view, from the best state at hand; then the way to it, which may prove that state wrong. */
    @Nullable
    Job next() {
        int start = windowStart();
        int end = windowEnd();
        if (!painted) {
            Checkpoint near = checkpoints.atOrBefore(start);
            return start - near.line() <= 2 * Checkpoints.spacing(text.lineCount())
                    ? new Job(text, near.line(), near.state(), end + 1, start, true)
                    : new Job(text, start, grammar.start(), end + 1, start, true);
        }
        Checkpoint frontier = checkpoints.frontier();
        int stop = checkpoints.nextStop(text.lineCount());
        if (stop > end || text.line(start).start() - text.line(frontier.line()).start() > MAX_CATCH_UP) {
            return null;
        }
        return new Job(text, frontier.line(), frontier.state(), stop, stop, false);
    }

    void keep(int line, Entry entry) {
        cache.put(line, entry);
    }

    void finished(Job job, State state) {
        if (job.paints()) {
            painted = true;
        } else if (checkpoints.reached(job.to(), state)) {
            int start = windowStart();
            painted &= job.to() > start || checkpoints.nextStop(text.lineCount()) <= start;
        }
    }

    private int windowStart() {
        int byLength = text.lineAt(Math.max(0, text.line(firstVisible).start() - MARGIN_LENGTH))
                .number();
        return Math.max(firstVisible - MARGIN_LINES, byLength);
    }

    private int windowEnd() {
        long end = Math.min(
                text.line(lastVisible).end() + MARGIN_LENGTH,
                text.line(firstVisible).start() + (long) MAX_VIEW_LENGTH);
        return Math.min(
                lastVisible + MARGIN_LINES,
                text.lineAt((int) Math.min(text.length(), end)).number());
    }
}
