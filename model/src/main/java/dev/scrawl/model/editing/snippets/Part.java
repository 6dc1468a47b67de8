package dev.scrawl.model.editing.snippets;

import java.util.List;
import java.util.Optional;

/** A piece of a parsed snippet. */
sealed interface Part {
    record Literal(String text) implements Part {}

    /** {@code $1}, {@code ${1:default}}, {@code ${1|one,two|}} or {@code ${1/regex/format/}}. */
    record Field(int number, List<Part> content, List<String> choices, Optional<Substitution> substitution)
            implements Part {}

    /** {@code $NAME} in the same forms; {@code source} is how it was written. */
    record Variable(String name, List<Part> fallback, Optional<Substitution> substitution, String source)
            implements Part {}
}
