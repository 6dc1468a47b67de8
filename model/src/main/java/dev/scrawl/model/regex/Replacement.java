package dev.scrawl.model.regex;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Expands one replacement template for one match. */
final class Replacement {
    private static final Pattern PART = Pattern.compile(
            "(?s)\\$(?<number>\\d{1,9})|\\\\(?<digit>\\d)|\\$\\{(?<braced>\\d{1,9})}|\\$\\+?\\{(?<name>\\w+)}"
                    + "|\\$(?<sign>[&$])|\\\\(?<escape>.)");

    private final StringBuilder out = new StringBuilder();
    private char runCase = 'E';
    private char nextCase = 'E';

    private Replacement() {}

    static String expand(String template, RegexMatch match) {
        Replacement replacement = new Replacement();
        Matcher part = PART.matcher(template);
        int done = 0;
        while (part.find()) {
            replacement.append(template.substring(done, part.start()));
            replacement.expand(part, match);
            done = part.end();
        }
        replacement.append(template.substring(done));
        return replacement.out.toString();
    }

    private void expand(Matcher part, RegexMatch match) {
        if (part.group("escape") != null) {
            escape(part.group("escape"));
        } else if (part.group("sign") != null) {
            append(part.group("sign").equals("&") ? match.group(0) : "$");
        } else if (part.group("name") != null) {
            append(match.group(part.group("name")));
        } else {
            String kind = part.group("number") != null ? "number" : part.group("digit") != null ? "digit" : "braced";
            append(match.group(Integer.parseInt(part.group(kind))));
        }
    }

    private void escape(String letter) {
        switch (letter) {
            case "n" -> append("\n");
            case "t" -> append("\t");
            case "U", "L", "E" -> runCase = letter.charAt(0);
            case "u" -> nextCase = 'U';
            case "l" -> nextCase = 'L';
            default -> append(letter);
        }
    }

    private void append(String text) {
        int first = nextCase == 'E' || text.isEmpty() ? 0 : text.offsetByCodePoints(0, 1);
        out.append(cased(text.substring(0, first), nextCase)).append(cased(text.substring(first), runCase));
        if (first > 0) {
            nextCase = 'E';
        }
    }

    private static String cased(String text, char mode) {
        return switch (mode) {
            case 'U' -> text.toUpperCase(Locale.ROOT);
            case 'L' -> text.toLowerCase(Locale.ROOT);
            default -> text;
        };
    }
}
