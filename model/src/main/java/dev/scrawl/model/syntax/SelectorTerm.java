package dev.scrawl.model.syntax;

import java.util.List;

/** A parsed {@link ScopeSelector}, or a part of one. */
sealed interface SelectorTerm {
    long score(List<String> scopes);

    boolean concerns(String scope);

    /** Names, outermost first, perhaps with {@link #CHILD} between them. */
    record Path(List<String> names) implements SelectorTerm {
        static final String CHILD = ">";

        // A score packs the rank of the four innermost names, each as its depth and then its number of dotted parts.
        private static final int PART_BITS = 4;
        private static final int RANK_BITS = 15;
        private static final int FIRST_SHIFT = 3 * RANK_BITS + 1;

        @Override
        public long score(List<String> scopes) {
            return score(scopes, names.size() - 1, scopes.size() - 1, FIRST_SHIFT);
        }

        private long score(List<String> scopes, int index, int deepest, int shift) {
            if (index < 0) {
                return 1;
            }
            boolean direct = names.get(index).equals(CHILD);
            int at = direct ? index - 1 : index;
            String name = names.get(at);
            for (int depth = deepest; depth >= (direct ? Math.max(deepest, 0) : 0); depth--) {
                if (ScopeSelector.isA(scopes.get(depth), name)) {
                    long outer = score(scopes, at - 1, depth - 1, shift - RANK_BITS);
                    if (outer > 0) {
                        return shift > 0 ? outer + (rank(name, depth) << shift) : outer;
                    }
                    if (!names.get(at - 1).equals(CHILD)) {
                        // Further out there are only fewer scopes for the remaining names.
                        return 0;
                    }
                }
            }
            return 0;
        }

        private static long rank(String name, int depth) {
            int parts = 1;
            for (int dot = name.indexOf('.'); dot >= 0; dot = name.indexOf('.', dot + 1)) {
                parts++;
            }
            long cappedDepth = Math.min(depth + 1, (1 << (RANK_BITS - PART_BITS)) - 1);
            return (cappedDepth << PART_BITS) | Math.min(parts, (1 << PART_BITS) - 1);
        }

        @Override
        public boolean concerns(String scope) {
            return names.isEmpty() || ScopeSelector.isA(scope, names.getLast());
        }
    }

    record Either(List<SelectorTerm> terms) implements SelectorTerm {
        @Override
        public long score(List<String> scopes) {
            long best = 0;
            for (SelectorTerm term : terms) {
                best = Math.max(best, term.score(scopes));
            }
            return best;
        }

        @Override
        public boolean concerns(String scope) {
            for (SelectorTerm term : terms) {
                if (term.concerns(scope)) {
                    return true;
                }
            }
            return false;
        }
    }

    record Both(List<SelectorTerm> terms) implements SelectorTerm {
        @Override
        public long score(List<String> scopes) {
            long best = 0;
            for (SelectorTerm term : terms) {
                long score = term.score(scopes);
                if (score == 0) {
                    return 0;
                }
                best = Math.max(best, score);
            }
            return best;
        }

        @Override
        public boolean concerns(String scope) {
            return terms.getFirst().concerns(scope);
        }
    }

    record Not(SelectorTerm term) implements SelectorTerm {
        @Override
        public long score(List<String> scopes) {
            return term.score(scopes) == 0 ? 1 : 0;
        }

        @Override
        public boolean concerns(String scope) {
            return true;
        }
    }
}
