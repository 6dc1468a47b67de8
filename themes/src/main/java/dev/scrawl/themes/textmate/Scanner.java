package dev.scrawl.themes.textmate;

import dev.scrawl.themes.regex.Matcher;
import dev.scrawl.themes.regex.Regex;
import dev.scrawl.themes.regex.Surroundings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rules that may start inside another, in order of precedence. Rather than search the line once for each, it is
 * asked place by place and tries only those that can start in such surroundings; nothing past the next token is read.
 */
final class Scanner {
    record Candidate(Rule rule, Regex opening) {}

    /** Its final field lets threads share a shortlist without a lock. */
    private static final class Shortlist {
        final Candidate[] candidates;

        Shortlist(List<Candidate> candidates) {
            this.candidates = candidates.toArray(new Candidate[0]);
        }
    }

    private static final Shortlist NOBODY = new Shortlist(List.of());

    private final List<Candidate> all;
    private final @Nullable Shortlist[] shortlists = new Shortlist[Surroundings.COUNT];

    Scanner(List<Candidate> all) {
        this.all = all;
    }

    /** The first rule that matches exactly here; the matcher then has its groups. */
    @Nullable
    Rule matchAt(Matcher matcher, int at, int surroundings) {
        Shortlist shortlist = shortlists[surroundings];
        if (shortlist == null) {
            shortlist = shortlist(surroundings);
            shortlists[surroundings] = shortlist;
        }
        for (Candidate candidate : shortlist.candidates) {
            if (matcher.matchesAt(candidate.opening(), at)) {
                return candidate.rule();
            }
        }
        return null;
    }

    private Shortlist shortlist(int surroundings) {
        List<Candidate> possible = new ArrayList<>();
        for (Candidate candidate : all) {
            if (candidate.opening().mayStartIn(surroundings)) {
                possible.add(candidate);
            }
        }
        return possible.isEmpty() ? NOBODY : new Shortlist(possible);
    }
}
