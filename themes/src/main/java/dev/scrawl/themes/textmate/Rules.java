package dev.scrawl.themes.textmate;

import dev.scrawl.model.error.Problem;
import dev.scrawl.themes.regex.Regex;
import dev.scrawl.themes.source.Definition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds the rules of a grammar, and of those it includes, piece by piece as tokenising reaches them. */
final class Rules {
    private static final int MAX_INCLUDE_DEPTH = 500;

    private final GrammarFiles files;
    private final Repository base;
    private final Map<String, Repository> repositories = new HashMap<>();
    private final IdentityHashMap<Map<?, ?>, Rule> rules = new IdentityHashMap<>();
    private final Map<String, Regex> regexes = new HashMap<>();
    private int bindingDepth;

    Rules(String scope, Definition grammar, GrammarFiles files) {
        this.files = files;
        base = Repository.of(grammar);
        repositories.put(scope, base);
    }

    /** A pattern with a mistake matches nothing, so that the rest of its grammar still works. */
    static Regex lenient(String source) {
        try {
            return Regex.of(source);
        } catch (Problem _) {
            return Regex.NEVER;
        }
    }

    synchronized Rule root() {
        return rule(base.self(), base);
    }

    synchronized Rule inBase(Definition definition) {
        return rule(definition, base);
    }

    synchronized Rule rootOf(Definition grammar) {
        Repository repository =
                repositories.computeIfAbsent(grammar.string("scopeName", ""), _ -> Repository.of(grammar));
        return rule(repository.self(), repository);
    }

    synchronized Scanner scanner(Rule rule) {
        Scanner scanner = rule.scanner;
        if (scanner == null) {
            List<Scanner.Candidate> candidates = new ArrayList<>();
            Set<Rule> seen = new HashSet<>();
            if (rule.kind == Rule.Kind.MATCH) {
                collect(rule, candidates, seen, 0);
            } else {
                collectChildren(rule, candidates, seen, 0);
            }
            scanner = new Scanner(candidates);
            rule.scanner = scanner;
        }
        return scanner;
    }

    synchronized Rule.Details details(Rule rule) {
        Rule.Details details = rule.details;
        if (details == null) {
            String closing = rule.closingSource();
            details = new Rule.Details(
                    captures(rule, rule.openingCapturesKey()),
                    captures(rule, rule.closingKey() + "Captures"),
                    Placeholders.areInPattern(closing) ? null : regex(closing));
            rule.details = details;
        }
        return details;
    }

    private List<Rule.Capture> captures(Rule rule, String key) {
        Map<Integer, Definition> byGroup = rule.definition.numbered(rule.definition.has(key) ? key : "captures");
        List<Rule.Capture> captures = new ArrayList<>();
        for (Map.Entry<Integer, Definition> entry : byGroup.entrySet()) {
            Definition capture = entry.getValue();
            captures.add(new Rule.Capture(
                    entry.getKey(),
                    capture.string("name", ""),
                    capture.string("contentName", ""),
                    capture.has("patterns") ? rule(capture, rule.repository) : null));
        }
        return captures;
    }

    private void collect(Rule rule, List<Scanner.Candidate> candidates, Set<Rule> seen, int depth) {
        if (!seen.add(rule) || depth > MAX_INCLUDE_DEPTH) {
            return;
        }
        if (rule.kind == Rule.Kind.LIST) {
            collectChildren(rule, candidates, seen, depth);
        } else if (!isHollow(rule, new HashSet<>())) {
            candidates.add(new Scanner.Candidate(rule, regex(rule.openingSource())));
        }
    }

    private void collectChildren(Rule rule, List<Scanner.Candidate> candidates, Set<Rule> seen, int depth) {
        for (Definition pattern : patterns(rule)) {
            Rule child = resolve(pattern, rule.repository);
            if (child != null) {
                collect(child, candidates, seen, depth + 1);
            }
        }
    }

    /** Whether all that a rule holds is includes of what is not there. VS Code leaves such a rule out. */
    private boolean isHollow(Rule rule, Set<Rule> path) {
        List<Definition> patterns = rule.kind == Rule.Kind.MATCH ? List.of() : patterns(rule);
        if (patterns.isEmpty() || path.size() > MAX_INCLUDE_DEPTH || !path.add(rule)) {
            return false;
        }
        for (Definition pattern : patterns) {
            if (files.has(pattern.string("include", ""))) {
                return false;
            }
            Rule child = resolve(pattern, rule.repository);
            if (child != null && !isHollow(child, path)) {
                return false;
            }
        }
        path.remove(rule);
        return true;
    }

    private static List<Definition> patterns(Rule rule) {
        boolean bareInclude =
                rule.kind == Rule.Kind.LIST && !rule.definition.has("patterns") && rule.definition.has("include");
        return bareInclude ? List.of(rule.definition) : rule.definition.objects("patterns");
    }

    private @Nullable Rule resolve(Definition pattern, Repository repository) {
        String include = pattern.string("include", "");
        if (include.isEmpty()) {
            return rule(pattern, repository);
        }
        if (include.equals("$base")) {
            return root();
        }
        int hash = include.indexOf('#');
        String scope = hash < 0 ? include : include.substring(0, hash);
        Repository home = scope.isEmpty() || include.equals("$self") ? repository : external(scope);
        if (home == null) {
            return null;
        }
        if (hash < 0) {
            return rule(home.self(), home);
        }
        String name = include.substring(hash + 1);
        Definition named = home.find(name);
        return named == null ? null : rule(named, home);
    }

    private @Nullable Repository external(String scope) {
        if (!repositories.containsKey(scope) && files.has(scope)) {
            repositories.put(scope, Repository.of(files.read(scope)));
        }
        return repositories.get(scope);
    }

    private Rule rule(Definition definition, Repository repository) {
        Rule rule = rules.get(definition.members());
        if (rule == null) {
            rule = new Rule(definition, repository);
            rules.put(definition.members(), rule);
            if (repository.nests() && bindingDepth < MAX_INCLUDE_DEPTH) {
                bindingDepth++;
                bindWithin(rule);
                bindingDepth--;
            }
        }
        return rule;
    }

    /**
     * In VS Code a rule looks names up in the repositories of whichever rule reaches it first, depth first. Where a file
     * nests repositories, that order shows in the scopes, so its rules are made in the same one and not on demand.
     */
    private void bindWithin(Rule rule) {
        captures(rule, rule.openingCapturesKey());
        captures(rule, rule.closingKey() + "Captures");
        for (Definition pattern : patterns(rule)) {
            String include = pattern.string("include", "#");
            if (include.startsWith("#") || include.equals("$self")) {
                resolve(pattern, rule.repository);
            }
        }
    }

    private Regex regex(String source) {
        return regexes.computeIfAbsent(source, Rules::lenient);
    }
}
