package dev.scrawl.storage.importers;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the dates that people and programs put in file names. Only year-first ones are unambiguous. */
final class Dates {
    private static final Pattern DATE = Pattern.compile("(?<!\\d)((?:19|20)\\d\\d)([-_./]?)(\\d\\d)\\2(\\d\\d)"
            + "(?:[-_ T]?([01]\\d|2[0-3])[-_.:]?([0-5]\\d)(?:[-_.:]?([0-5]\\d))?)?(?!\\d)");

    private Dates() {}

    static Optional<Instant> in(String name, ZoneId zone) {
        for (Matcher date = DATE.matcher(name); date.find(); ) {
            try {
                LocalDateTime time = LocalDateTime.of(
                        number(date, 1),
                        number(date, 3),
                        number(date, 4),
                        date.group(5) == null ? 12 : number(date, 5),
                        number(date, 6),
                        number(date, 7));
                return Optional.of(time.atZone(zone).toInstant());
            } catch (DateTimeException _) {
                // Some other number, such as that of an invoice.
            }
        }
        return Optional.empty();
    }

    private static int number(Matcher date, int group) {
        return date.group(group) == null ? 0 : Integer.parseInt(date.group(group));
    }
}
