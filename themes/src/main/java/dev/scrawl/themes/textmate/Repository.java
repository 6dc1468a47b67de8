package dev.scrawl.themes.textmate;

import dev.scrawl.themes.source.Definition;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The named rules that a rule can include: the nearest repository's, then those around it.
 *
 * @param self what {@code $self} means here: the top-level patterns of the file
 * @param nests whether any named rule of the file has a repository of its own
 */
record Repository(Definition rules, @Nullable Repository outer, Definition self, boolean nests) {
    static Repository of(Definition grammar) {
        List<Map<?, ?>> patterns = new ArrayList<>();
        for (Definition pattern : grammar.objects("patterns")) {
            patterns.add(pattern.members());
        }
        Definition rules = grammar.object("repository");
        boolean nests = false;
        for (Object rule : rules.members().values()) {
            nests |= Definition.of(rule).has("repository");
        }
        return new Repository(rules, null, new Definition(Map.of("patterns", patterns)), nests);
    }

    Repository around(Definition inner) {
        return new Repository(inner, this, self, nests);
    }

    @Nullable
    Definition find(String name) {
        return rules.has(name) ? rules.object(name) : outer == null ? null : outer.find(name);
    }
}
