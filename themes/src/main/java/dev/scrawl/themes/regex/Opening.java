package dev.scrawl.themes.regex;

import java.util.List;

/**
 * What can stand next where a part of a pattern matches.
 *
 * @param consumes the characters that a non-empty match may start with
 * @param passes the characters before which it may match without consuming any
 */
record Opening(Slots consumes, Slots passes) {
    private static final Opening FREE = new Opening(Slots.NONE, Slots.ALL);
    private static final Opening NEVER = new Opening(Slots.NONE, Slots.NONE);
    private static final Opening UNKNOWN = new Opening(Slots.ALL, Slots.ALL);

    /** What can stand next, given what the rest of the pattern allows. */
    Slots followedBy(Slots rest) {
        return consumes.or(passes.and(rest));
    }

    /** Takes what may stand before the match: the less that is, the more anchors and look-behinds rule out. */
    static Opening of(Node node, Slots before) {
        return switch (node) {
            case Node.One one -> new Opening(one.set().slots(), Slots.NONE);
            case Node.Sequence sequence -> ofSequence(sequence.parts(), before);
            case Node.Choice choice -> ofChoice(choice.options(), before);
            case Node.Group group -> of(group.body(), before);
            case Node.Atomic atomic -> of(atomic.body(), before);
            case Node.Repeat repeat -> {
                Opening body = of(repeat.body(), before);
                yield repeat.min() == 0 ? new Opening(body.consumes, Slots.ALL) : body;
            }
            case Node.Look look -> look.behind() ? ofLookBehind(look, before) : ofLookAhead(look, before);
            case Node.Anchor anchor -> new Opening(Slots.NONE, passedBy(anchor, before));
            case Node.BackReference _, Node.Call _ -> UNKNOWN;
        };
    }

    private static Opening ofSequence(List<Node> parts, Slots before) {
        Slots consumes = Slots.NONE;
        Slots passes = Slots.ALL;
        for (int i = 0; i < parts.size() && !passes.isEmpty(); i++) {
            Opening part = of(parts.get(i), before);
            consumes = consumes.or(part.consumes.and(passes));
            passes = part.passes.and(passes);
        }
        return new Opening(consumes, passes);
    }

    private static Opening ofChoice(List<Node> options, Slots before) {
        Slots consumes = Slots.NONE;
        Slots passes = Slots.NONE;
        for (Node option : options) {
            Opening opening = of(option, before);
            consumes = consumes.or(opening.consumes);
            passes = passes.or(opening.passes);
        }
        return new Opening(consumes, passes);
    }

    private static Opening ofLookAhead(Node.Look look, Slots before) {
        if (!look.negated()) {
            return new Opening(Slots.NONE, of(look.body(), before).followedBy(Slots.ALL));
        }
        return look.body() instanceof Node.One one
                ? new Opening(Slots.NONE, one.set().otherSlots())
                : FREE;
    }

    private static Opening ofLookBehind(Node.Look look, Slots before) {
        Slots allowed = !look.negated()
                ? Shapes.ending(look.body(), Slots.ALL)
                : look.body() instanceof Node.One one ? one.set().otherSlots() : Slots.ALL;
        return allowed.meets(before) ? FREE : NEVER;
    }

    private static Slots passedBy(Node.Anchor anchor, Slots before) {
        Slots word = CharClasses.WORD.slots();
        Slots other = CharClasses.WORD.otherSlots();
        boolean afterWord = before.meets(word);
        boolean afterOther = before.meets(other);
        return switch (anchor) {
            case LINE_START, DOCUMENT_START -> before.meets(Slots.LINE_EDGE) ? Slots.ALL : Slots.NONE;
            case LINE_END, TEXT_END, LAST_LINE_END -> Slots.LINE_EDGE;
            case RULE_START -> Slots.ALL;
            case WORD_EDGE -> afterWord && afterOther ? Slots.ALL : afterWord ? other : word;
            case NOT_WORD_EDGE -> afterWord && afterOther ? Slots.ALL : afterWord ? word : other;
        };
    }
}
