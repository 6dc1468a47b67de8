package dev.scrawl.model.fuzzy;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Finds a query's characters, in order, in a candidate. Case, accents and the query's spaces are ignored. Starts of
 * words and unbroken runs score most; gaps and long candidates cost a little.
 */
public final class Fuzzy {
    /**
     * How well a candidate matches.
     *
     * @param score higher is better; comparable among the matches of one query
     * @param positions the offsets of the matched characters, ascending
     */
    public record Match(int score, List<Integer> positions) {}

    private static final int FIRST_CHARACTER = 100;
    private static final int WORD_START = 80;
    private static final int HUMP = 70;
    private static final int RUN = 85;
    private static final int GAP = 20;
    private static final int NONE = Integer.MIN_VALUE / 2;

    /** Beyond this table size the leftmost match is taken instead of the best. */
    private static final int MAX_CELLS = 1 << 16;

    /** Latin, Greek and Cyrillic letters in lower case without their accents. */
    private static final String PLAIN = plainLetters();

    private Fuzzy() {}

    /** An empty query matches everything with a score of zero. */
    public static Optional<Match> match(String query, String candidate) {
        if (!occursIn(query, candidate)) {
            return Optional.empty();
        }
        char[] wanted = letters(query);
        if (wanted.length == 0) {
            return Optional.of(new Match(0, List.of()));
        }
        int[] positions = (long) wanted.length * candidate.length() > MAX_CELLS
                ? leftmost(wanted, candidate)
                : best(wanted, candidate);
        return Optional.of(new Match(
                score(positions, candidate), Arrays.stream(positions).boxed().toList()));
    }

    /** Turns most candidates away without allocating. */
    private static boolean occursIn(String query, String candidate) {
        int at = 0;
        for (int i = 0; i < query.length(); i++) {
            if (query.charAt(i) != ' ') {
                at = indexOf(plain(query.charAt(i)), candidate, at) + 1;
                if (at == 0) {
                    return false;
                }
            }
        }
        return true;
    }

    private static int[] leftmost(char[] wanted, String candidate) {
        int[] positions = new int[wanted.length];
        for (int i = 0; i < wanted.length; i++) {
            positions[i] = indexOf(wanted[i], candidate, i == 0 ? 0 : positions[i - 1] + 1);
        }
        return positions;
    }

    /** A cell holds the best score of the query up to its row, with that row's character matched at its column. */
    private static int[] best(char[] wanted, String candidate) {
        int width = candidate.length();
        int[][] table = new int[wanted.length][width];
        for (int row = 0; row < wanted.length; row++) {
            int afterGap = NONE;
            for (int column = 0; column < width; column++) {
                int adjacent = row > 0 && column > 0 ? table[row - 1][column - 1] : NONE;
                table[row][column] = NONE;
                if (plain(candidate.charAt(column)) == wanted[row]) {
                    int bonus = bonus(candidate, column);
                    table[row][column] =
                            row == 0 ? bonus - column : Math.max(adjacent + Math.max(RUN, bonus), afterGap + bonus);
                }
                afterGap = Math.max(afterGap, adjacent - GAP) - 1;
            }
        }
        int[] positions = new int[wanted.length];
        int next = width;
        for (int row = wanted.length - 1; row >= 0; row--) {
            int top = Integer.MIN_VALUE;
            for (int column = 0; column < next; column++) {
                int total = table[row][column] + (next == width ? 0 : step(candidate, column, next));
                if (total > top) {
                    top = total;
                    positions[row] = column;
                }
            }
            next = positions[row];
        }
        return positions;
    }

    private static int score(int[] positions, String candidate) {
        int score = bonus(candidate, positions[0]) - positions[0];
        for (int i = 1; i < positions.length; i++) {
            score += step(candidate, positions[i - 1], positions[i]);
        }
        return 4 * score - Math.min(candidate.length() - positions.length, 100);
    }

    private static int step(String candidate, int from, int to) {
        int bonus = bonus(candidate, to);
        return to == from + 1 ? Math.max(RUN, bonus) : bonus - GAP - (to - from - 1);
    }

    private static int bonus(String candidate, int at) {
        if (at == 0) {
            return FIRST_CHARACTER;
        }
        char before = candidate.charAt(at - 1);
        char here = candidate.charAt(at);
        if (!Character.isLetterOrDigit(before)) {
            return WORD_START;
        }
        boolean hump = (Character.isUpperCase(here) && Character.isLowerCase(before))
                || Character.isDigit(here) != Character.isDigit(before);
        return hump ? HUMP : 0;
    }

    private static int indexOf(char letter, String candidate, int from) {
        for (int at = from; at < candidate.length(); at++) {
            if (plain(candidate.charAt(at)) == letter) {
                return at;
            }
        }
        return -1;
    }

    private static char[] letters(String query) {
        char[] letters = query.replace(" ", "").toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] = plain(letters[i]);
        }
        return letters;
    }

    private static char plain(char c) {
        return c < PLAIN.length() ? PLAIN.charAt(c) : Character.toLowerCase(c);
    }

    private static String plainLetters() {
        char[] letters = new char[0x500];
        for (char c = 0; c < letters.length; c++) {
            letters[c] = Character.toLowerCase(
                    Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFD).charAt(0));
        }
        return new String(letters);
    }
}
