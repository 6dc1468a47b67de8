package dev.scrawl.themes.regex;

import java.util.List;

/** A part of a parsed pattern. */
sealed interface Node {
    int UNBOUNDED = Integer.MAX_VALUE;

    /** One character out of a set. */
    record One(CharSet set) implements Node {}

    record Sequence(List<Node> parts) implements Node {}

    record Choice(List<Node> options) implements Node {}

    record Group(int number, Node body) implements Node {}

    record Repeat(Node body, int min, int max, boolean lazy) implements Node {}

    record Atomic(Node body) implements Node {}

    record Look(Node body, boolean behind, boolean negated) implements Node {}

    /** The text of an earlier group, by name or number. */
    record BackReference(String group, boolean ignoreCase) implements Node {}

    /** The pattern of a group, run again. */
    record Call(String group) implements Node {}

    enum Anchor implements Node {
        LINE_START,
        LINE_END,
        DOCUMENT_START,
        /** TextMate's {@code \z}, which holds only where the text is cut short of its line feed. */
        TEXT_END,
        LAST_LINE_END,
        /** {@code \G}, which in TextMate is where the enclosing rule's opening ended. */
        RULE_START,
        WORD_EDGE,
        NOT_WORD_EDGE
    }
}
