package dev.scrawl.model.editing.snippets;

import dev.scrawl.model.text.Span;
import java.util.Optional;

/**
 * One place where a field stands in the text.
 *
 * @param opens the rank of its start among all starts and ends, which tells apart those at one offset
 * @param closes the rank of its end
 * @param instance which caret's copy of the snippet it is in
 */
record Stop(int number, Span span, int opens, int closes, int instance, Optional<Substitution> substitution) {
    Stop at(Span moved) {
        return new Stop(number, moved, opens, closes, instance, substitution);
    }

    /** Whether carets go there; a field with a substitution is only ever computed. */
    boolean isTypedIn() {
        return substitution.isEmpty();
    }
}
