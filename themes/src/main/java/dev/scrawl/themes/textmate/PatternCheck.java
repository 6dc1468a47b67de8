package dev.scrawl.themes.textmate;

import dev.scrawl.model.error.Problem;
import dev.scrawl.model.wording.Wording;
import dev.scrawl.themes.regex.Regex;
import dev.scrawl.themes.source.Definition;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The outcome of compiling every pattern of a grammar. Tokenising passes over a faulty one in silence.
 *
 * @param mistakes one line for each pattern that does not compile
 */
public record PatternCheck(int patterns, List<String> mistakes) {
    private static final int SHOWN_LENGTH = 60;

    public static PatternCheck of(Definition grammar) {
        List<String> sources = new ArrayList<>();
        collect(grammar.members(), sources);
        List<String> mistakes = new ArrayList<>();
        for (String source : sources) {
            try {
                Regex.check(source);
            } catch (Problem e) {
                String shown = Wording.shortened(source, SHOWN_LENGTH);
                mistakes.add("the pattern " + shown.replace('\n', ' ') + " is ignored: " + e.getMessage());
            }
        }
        return new PatternCheck(sources.size(), mistakes);
    }

    private static void collect(Object value, List<String> sources) {
        if (value instanceof List<?> items) {
            items.forEach(item -> collect(item, sources));
        } else if (value instanceof Map<?, ?> members) {
            members.forEach((key, member) -> {
                if (!(member instanceof String source)) {
                    collect(member, sources);
                } else if (key.equals("match") || key.equals("begin")) {
                    sources.add(source);
                } else if (key.equals("end") || key.equals("while")) {
                    sources.add(Placeholders.withSamples(source));
                }
            });
        }
    }
}
