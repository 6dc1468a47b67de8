package dev.scrawl.themes.textmate;

import dev.scrawl.themes.regex.Regex;
import dev.scrawl.themes.source.Definition;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One rule of a grammar. {@link Rules} fills in the costly parts when they are first needed. */
final class Rule {
    enum Kind {
        MATCH,
        BEGIN_END,
        BEGIN_WHILE,
        /** Only a list of other rules. */
        LIST
    }

    /** What a group of a match gets: scopes, and perhaps rules that tokenise it further. */
    record Capture(
            int group,
            String name,
            String contentName,
            @Nullable Rule inner) {}

    /**
     * What is needed once the rule has matched.
     *
     * @param closing the {@code end} or {@code while} pattern; null if it refers to groups of the opening
     */
    record Details(
            List<Capture> captures,
            List<Capture> closingCaptures,
            @Nullable Regex closing) {}

    final Definition definition;
    final Repository repository;
    final Kind kind;
    final String name;
    final String contentName;
    final boolean endsLast;

    volatile @Nullable Details details;
    volatile @Nullable Scanner scanner;

    Rule(Definition definition, Repository repository) {
        this.definition = definition;
        if (!definition.string("match", "").isEmpty()) {
            kind = Kind.MATCH;
        } else if (definition.has("begin")) {
            kind = definition.string("while", "").isEmpty() ? Kind.BEGIN_END : Kind.BEGIN_WHILE;
        } else {
            kind = Kind.LIST;
        }
        this.repository = kind == Kind.LIST && definition.has("repository")
                ? repository.around(definition.object("repository"))
                : repository;
        name = definition.string("name", "");
        contentName = definition.string("contentName", "");
        endsLast = definition.flag("applyEndPatternLast");
    }

    String openingSource() {
        return definition.string(kind == Kind.MATCH ? "match" : "begin", "");
    }

    String openingCapturesKey() {
        return kind == Kind.MATCH ? "captures" : "beginCaptures";
    }

    String closingKey() {
        return kind == Kind.BEGIN_WHILE ? "while" : "end";
    }

    String closingSource() {
        return definition.string(closingKey(), Regex.NEVER.source());
    }
}
