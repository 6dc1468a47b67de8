package dev.scrawl.themes.scheme;

import dev.scrawl.model.syntax.ScopeSelector;
import dev.scrawl.themes.scheme.SchemeSource.Rule;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Applies a scheme's rules. Each property goes to the rule that sets it with the best score; the later wins a tie. */
final class ScopeStyles {
    private static final int MAX_CACHED = 20_000;

    private final List<Rule> rules;
    private final ScopeSelector[] selectors;
    private final int defaultForeground;
    private final int defaultBackground;
    private final Map<String, BitSet> rulesByScope = new ConcurrentHashMap<>();
    private final Map<List<String>, Style> cache = new ConcurrentHashMap<>();

    ScopeStyles(List<Rule> rules, int defaultForeground, int defaultBackground) {
        this.rules = rules;
        this.defaultForeground = defaultForeground;
        this.defaultBackground = defaultBackground;
        selectors = new ScopeSelector[rules.size()];
        for (int i = 0; i < selectors.length; i++) {
            selectors[i] = ScopeSelector.parse(rules.get(i).selector());
        }
    }

    Style of(List<String> scopes) {
        Style style = cache.get(scopes);
        if (style == null) {
            if (cache.size() > MAX_CACHED) {
                cache.clear();
                rulesByScope.clear();
            }
            style = compute(scopes);
            cache.put(scopes, style);
        }
        return style;
    }

    private Style compute(List<String> scopes) {
        BitSet candidates = new BitSet();
        for (String scope : scopes) {
            candidates.or(rulesConcerning(scope));
        }
        int foreground = defaultForeground;
        int background = defaultBackground;
        String font = "";
        long foregroundScore = 1;
        long backgroundScore = 1;
        long fontScore = 1;
        for (int i = candidates.nextSetBit(0); i >= 0; i = candidates.nextSetBit(i + 1)) {
            Rule rule = rules.get(i);
            long score = selectors[i].score(scopes);
            if (rule.foreground() != null && score >= foregroundScore) {
                foreground = rule.foreground();
                foregroundScore = score;
            }
            if (rule.background() != null && score >= backgroundScore) {
                background = Argb.over(rule.background(), defaultBackground);
                backgroundScore = score;
            }
            if (rule.fontStyle() != null && score >= fontScore) {
                font = rule.fontStyle();
                fontScore = score;
            }
        }
        return new Style(
                Argb.over(foreground, background),
                background == defaultBackground ? Style.NO_BACKGROUND : background,
                font.contains("bold"),
                font.contains("italic"),
                font.contains("underline"),
                font.contains("strikethrough"));
    }

    private BitSet rulesConcerning(String scope) {
        BitSet concerned = rulesByScope.get(scope);
        if (concerned == null) {
            concerned = new BitSet();
            for (int i = 0; i < selectors.length; i++) {
                concerned.set(i, selectors[i].concerns(scope));
            }
            rulesByScope.put(scope, concerned);
        }
        return concerned;
    }
}
