package dev.scrawl.model.keymap;

import dev.scrawl.model.json.Default;
import dev.scrawl.model.json.Doc;

/** One entry of a binding's {@code context}. */
public record Condition(
        @Doc("What to look at, such as selector, preceding_text or setting.NAME.")
        String key,

        @Doc("How to compare it with the operand.") @Default("equal")
        Operator operator,

        @Doc("A value, a scope selector or a regex.") @Default("true")
        Object operand,

        @Doc("Whether it must hold for every selection; otherwise one is enough.")
        boolean matchAll) {
    /** How a context key's value is compared. */
    public enum Operator {
        EQUAL,
        NOT_EQUAL,
        REGEX_MATCH,
        NOT_REGEX_MATCH,
        REGEX_CONTAINS,
        NOT_REGEX_CONTAINS;

        boolean isNegated() {
            return this == NOT_EQUAL || this == NOT_REGEX_MATCH || this == NOT_REGEX_CONTAINS;
        }

        boolean isRegex() {
            return this != EQUAL && this != NOT_EQUAL;
        }

        boolean matchesWhole() {
            return this == REGEX_MATCH || this == NOT_REGEX_MATCH;
        }
    }
}
