package dev.scrawl.themes.regex;

/** Facts that hold for every match of a part of a pattern. */
final class Shapes {
    private Shapes() {}

    /** The fewest and most code points in a match. */
    record Length(int min, int max) {
        static Length of(long min, long max) {
            return new Length((int) Math.min(min, Node.UNBOUNDED), (int) Math.min(max, Node.UNBOUNDED));
        }
    }

    static Length length(Node node) {
        return switch (node) {
            case Node.One _ -> new Length(1, 1);
            case Node.Sequence sequence -> {
                long min = 0;
                long max = 0;
                for (Node part : sequence.parts()) {
                    Length length = length(part);
                    min += length.min();
                    max += length.max();
                }
                yield Length.of(min, max);
            }
            case Node.Choice choice -> {
                int min = Node.UNBOUNDED;
                int max = 0;
                for (Node option : choice.options()) {
                    Length length = length(option);
                    min = Math.min(min, length.min());
                    max = Math.max(max, length.max());
                }
                yield new Length(min, max);
            }
            case Node.Group group -> length(group.body());
            case Node.Atomic atomic -> length(atomic.body());
            case Node.Repeat repeat -> {
                Length body = length(repeat.body());
                yield Length.of((long) body.min() * repeat.min(), (long) body.max() * repeat.max());
            }
            case Node.Look _, Node.Anchor _ -> new Length(0, 0);
            case Node.BackReference _, Node.Call _ -> new Length(0, Node.UNBOUNDED);
        };
    }

    /** What may stand just before the end of a match, given what may stand before its start. */
    static Slots ending(Node node, Slots before) {
        return switch (node) {
            case Node.One one -> one.set().slots();
            case Node.Sequence sequence -> {
                Slots last = before;
                for (Node part : sequence.parts()) {
                    last = ending(part, last);
                }
                yield last;
            }
            case Node.Choice choice -> {
                Slots last = Slots.NONE;
                for (Node option : choice.options()) {
                    last = last.or(ending(option, before));
                }
                yield last;
            }
            case Node.Group group -> ending(group.body(), before);
            case Node.Atomic atomic -> ending(atomic.body(), before);
            case Node.Repeat repeat -> ending(repeat.body(), Slots.ALL).or(repeat.min() == 0 ? before : Slots.NONE);
            case Node.Anchor anchor -> anchor == Node.Anchor.LINE_START ? Slots.LINE_EDGE : before;
            case Node.Look _ -> before;
            case Node.BackReference _, Node.Call _ -> Slots.ALL;
        };
    }

    /** The characters that must all occur somewhere from the start of a match on. */
    static Slots required(Node node) {
        return switch (node) {
            case Node.One one -> {
                Slots slots = one.set().slots();
                yield Long.bitCount(slots.low()) + Long.bitCount(slots.high()) == 1 ? slots : Slots.NONE;
            }
            case Node.Sequence sequence -> {
                Slots all = Slots.NONE;
                for (Node part : sequence.parts()) {
                    all = all.or(required(part));
                }
                yield all;
            }
            case Node.Choice choice -> {
                Slots common = Slots.ALL;
                for (int i = 0; i < choice.options().size() && !common.isEmpty(); i++) {
                    common = common.and(required(choice.options().get(i)));
                }
                yield common;
            }
            case Node.Group group -> required(group.body());
            case Node.Atomic atomic -> required(atomic.body());
            case Node.Repeat repeat -> repeat.min() > 0 ? required(repeat.body()) : Slots.NONE;
            case Node.Look look -> look.behind() || look.negated() ? Slots.NONE : required(look.body());
            case Node.Anchor _, Node.BackReference _, Node.Call _ -> Slots.NONE;
        };
    }
}
