package dev.scrawl.model.annotations;

import dev.scrawl.model.text.Span;
import dev.scrawl.model.text.Text;
import dev.scrawl.model.wording.Wording;

/** What the user said of a word or a selection. */
public record Comment(Anchor anchor, String text) {
    private static final int SHORT_QUOTE = 60;

    /** Of no meaning for an orphan. */
    public Span span() {
        return anchor.span();
    }

    /** Whether the text that it was about is gone. */
    public boolean isOrphan() {
        return anchor.lost();
    }

    public boolean overlaps(Span other) {
        return !isOrphan() && span().from() < other.to() && other.from() < span().to();
    }

    /** Where it stands, in words. */
    public String place(Text in) {
        return isOrphan() ? "orphan" : "line " + (in.lineAt(span().from()).number() + 1);
    }

    /** The start of the text that it is about, on one line. */
    public String shortQuote() {
        return Wording.oneLine(anchor.quote(), SHORT_QUOTE);
    }
}
