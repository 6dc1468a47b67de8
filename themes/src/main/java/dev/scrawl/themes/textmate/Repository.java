package dev.scrawl.themes.textmate;

import dev.scrawl.themes.source.Definition;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The named rules that a rule can include: the nearest repository's, then those around it.
 *
 * @param self what {@code $self} means here: the top-level patterns of the file
 */
record Repository(Definition rules, @Nullable Repository outer, Definition self) {
    static Repository of(Definition grammar) {
        return new Repository(
                grammar.object("repository"),
                null,
                new Definition(Map.of(
                        "patterns",
                        grammar.objects("patterns").stream()
                                .map(Definition::members)
                                .toList())));
    }

    Repository outermost() {
        return outer == null ? this : outer.outermost();
    }

    /** The repository that defines a name, if any does. */
    @Nullable
    Repository defining(String name) {
        return rules.has(name) ? this : outer == null ? null : outer.defining(name);
    }
}
