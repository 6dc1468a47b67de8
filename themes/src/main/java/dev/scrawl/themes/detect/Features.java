package dev.scrawl.themes.detect;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What the classifier sees of some lines: their words and signs singly and in pairs, and their shape in threes. A shape
 * keeps only a word's capitalisation and whether a space precedes it.
 */
final class Features {
    private static final int MAX_TOKENS_PER_LINE = 60;
    private static final int MAX_WORD_LENGTH = 14;

    private final Set<String> found = new HashSet<>();
    private final List<String> tokens = new ArrayList<>();
    private final List<String> shapes = new ArrayList<>();

    private Features() {}

    /** None contains white space. */
    static Set<String> of(List<String> lines) {
        Features features = new Features();
        for (String line : lines) {
            features.split(line.stripTrailing());
            features.combine();
        }
        return features.found;
    }

    private void split(String line) {
        tokens.clear();
        shapes.clear();
        add("«", line.startsWith("\t") ? "«t" : "«");
        int at = 0;
        while (at < line.length() && tokens.size() < MAX_TOKENS_PER_LINE) {
            char c = line.charAt(at);
            String space = at > 0 && line.charAt(at - 1) <= ' ' ? "·" : "";
            int end = at + 1;
            if (isWordPart(c)) {
                while (end < line.length() && isWordPart(line.charAt(end))) {
                    end++;
                }
                String word = line.substring(at, end);
                String shape = shapeOf(word);
                boolean telling = word.length() <= MAX_WORD_LENGTH
                        && !shape.equals("0")
                        && word.chars().allMatch(x -> x < 128);
                add(telling ? word : shape, space + shape);
            } else if (c == '"' && line.indexOf('"', end) >= 0) {
                end = line.indexOf('"', end) + 1;
                add("\"\"", space + "\"\"");
            } else if (c > ' ') {
                String sign = c < 127 ? String.valueOf(c) : "¤";
                add(sign, space + sign);
            }
            at = end;
        }
        add("»", "»");
    }

    private static boolean isWordPart(char c) {
        return c == '_' || Character.isLetterOrDigit(c);
    }

    private static String shapeOf(String word) {
        if (Character.isDigit(word.charAt(0))) {
            return "0";
        }
        boolean lower = word.chars().anyMatch(c -> Character.isLetter(c) && !Character.isUpperCase(c));
        boolean hump = word.chars().skip(1).anyMatch(Character::isUpperCase);
        String start = Character.isUpperCase(word.charAt(0)) ? "A" : "a";
        return !lower ? "AA" : word.indexOf('_') >= 0 ? "a_a" : hump ? start + "Aa" : start;
    }

    private void add(String token, String shape) {
        tokens.add(token);
        shapes.add(shape);
    }

    private void combine() {
        for (int i = 1; i < tokens.size(); i++) {
            found.add(tokens.get(i));
            found.add(String.join("¦", tokens.get(i - 1), tokens.get(i)));
            found.add(String.join("", "¶", shapes.get(i - 1), shapes.get(i)));
            if (i > 1) {
                found.add(String.join("", "§", shapes.get(i - 2), shapes.get(i - 1), shapes.get(i)));
            }
        }
    }
}
