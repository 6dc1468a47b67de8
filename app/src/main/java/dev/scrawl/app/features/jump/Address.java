package dev.scrawl.app.features.jump;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What was typed: {@code name}, {@code name:line} or {@code name:line:column}.
 *
 * @param line from one, or zero if none was given
 * @param here whether it starts with the colon, and so means the current tab
 */
record Address(String name, int line, int column, boolean here) {
    private static final Pattern PLACE = Pattern.compile(":(?:(\\d{1,9})(?::(\\d{0,9}))?)?$");

    static Address parse(String typed) {
        String text = typed.strip();
        Matcher place = PLACE.matcher(text);
        if (!place.find()) {
            return new Address(text, 0, 1, false);
        }
        return new Address(
                text.substring(0, place.start()),
                number(place.group(1)),
                Math.max(1, number(place.group(2))),
                place.start() == 0);
    }

    private static int number(@Nullable String digits) {
        return digits == null || digits.isEmpty() ? 0 : Integer.parseInt(digits);
    }
}
