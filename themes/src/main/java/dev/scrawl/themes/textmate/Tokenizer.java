package dev.scrawl.themes.textmate;

import dev.scrawl.model.text.Line;
import dev.scrawl.model.text.Text;
import dev.scrawl.themes.regex.Matcher;

/**
 * Tokenises lines for one thread. The time that a line may take is counted in steps of the matcher and not by the
 * clock, so a busy machine gives the same tokens as an idle one.
 */
public final class Tokenizer {
    /** How much of a line is read. */
    public static final int MAX_LINE_LENGTH = 200_000;

    /** How much of a line is read in a text that is being edited, where every key in the line reads it again. */
    public static final int EDITED_LINE_LENGTH = 20_000;

    /** Some tenths of a second. */
    private static final int STEPS = 10_000_000;

    /** A few milliseconds. */
    private static final int HURRIED_STEPS = 100_000;

    /** The longest line that can be tokenised in a hurry. */
    public static final int HURRIED_LINE_LENGTH = 5_000;

    private final Grammar grammar;
    private final Matcher matcher = new Matcher();

    private final int lineLength;

    public Tokenizer(Grammar grammar) {
        this(grammar, MAX_LINE_LENGTH);
    }

    /** One that reads less of a long line. */
    public static Tokenizer forEditing(Grammar grammar) {
        return new Tokenizer(grammar, EDITED_LINE_LENGTH);
    }

    private Tokenizer(Grammar grammar, int lineLength) {
        this.lineLength = lineLength;
        this.grammar = grammar;
    }

    /** Takes the state that the line before ended in. */
    public TokenizedLine line(Text text, int number, State start) {
        return tokenize(text.line(number), text, start, false);
    }

    /** For a thread that must not wait: gives up early, and rather than load or build rules. */
    public TokenizedLine lineInAHurry(Text text, int number, State start) {
        return tokenize(text.line(number), text, start, true);
    }

    private TokenizedLine tokenize(Line line, Text text, State start, boolean hurried) {
        int read = Math.min(line.length(), hurried ? HURRIED_LINE_LENGTH : lineLength);
        matcher.reset(text.slice(line.start(), line.start() + read), hurried ? HURRIED_STEPS : STEPS);
        return new LinePass(grammar, matcher, new TokenList(read, line.length()), hurried)
                .run(start, line.number() == 0);
    }
}
