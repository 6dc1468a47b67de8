package dev.scrawl.themes.textmate;

import dev.scrawl.themes.regex.Regex;
import dev.scrawl.themes.source.Definition;
import dev.scrawl.themes.textmate.Injections.Injection;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A grammar ready to run. Threads share it, each with a {@link Tokenizer} of its own. */
public final class Grammar {
    private static final int MAX_CLOSINGS = 512;

    final Rules rules;
    final ScopePool scopes = new ScopePool();
    private final List<Injection> injections = new ArrayList<>();
    private final Map<String, Regex> closings = new ConcurrentHashMap<>();
    private final State start;

    /** Takes the grammar, those that it may include, and those that inject rules into it. */
    public Grammar(Definition grammar, GrammarFiles files, List<Definition> injectors) {
        String scope = grammar.string("scopeName", "source");
        rules = new Rules(scope, grammar, files);
        Definition own = grammar.object("injections");
        for (String selector : own.keys()) {
            injections.addAll(Injection.parse(selector, rules.inBase(own.object(selector))));
        }
        for (Definition injector : injectors) {
            injections.addAll(Injection.parse(injector.string("injectionSelector", ""), rules.rootOf(injector)));
        }
        injections.sort(Comparator.comparingInt(Injection::side));
        start = State.root(rules.root(), Scopes.NONE.plus(scope));
    }

    /** The state before a text's first line. */
    public State start() {
        return start;
    }

    Injections injectionsWithin(Scopes within) {
        if (injections.isEmpty()) {
            return Injections.NONE;
        }
        Injections found = within.injections;
        if (found == null) {
            found = Injections.within(within, injections);
            within.injections = found;
        }
        return found;
    }

    /** A closing pattern that has text of its opening in it, such as a here-document's. */
    Regex closing(String source) {
        if (closings.size() > MAX_CLOSINGS) {
            closings.clear();
        }
        return closings.computeIfAbsent(source, Rules::lenient);
    }
}
