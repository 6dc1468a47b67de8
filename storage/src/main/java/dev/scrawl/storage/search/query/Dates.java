package dev.scrawl.storage.search.query;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The times that follow {@code before:} and {@code after:}. A day, month or year stands for its start. */
final class Dates {
    private static final Pattern DATE = Pattern.compile("(\\d{4})(?:[-/](\\d{1,2})(?:[-/](\\d{1,2}))?)?");
    private static final Pattern AGE = Pattern.compile("(\\d{1,5})([hdwmy])");

    private Dates() {}

    static Optional<Instant> parse(String word, ZonedDateTime now) {
        Matcher age = AGE.matcher(word);
        if (age.matches()) {
            return Optional.of(ago(Integer.parseInt(age.group(1)), age.group(2), now));
        }
        return day(word, now.toLocalDate())
                .map(day -> day.atStartOfDay(now.getZone()).toInstant());
    }

    private static Instant ago(int count, String unit, ZonedDateTime now) {
        ZonedDateTime then = switch (unit) {
            case "h" -> now.minusHours(count);
            case "d" -> now.minusDays(count);
            case "w" -> now.minusWeeks(count);
            case "m" -> now.minusMonths(count);
            default -> now.minusYears(count);
        };
        return then.toInstant();
    }

    private static Optional<LocalDate> day(String word, LocalDate today) {
        if (word.equals("today") || word.equals("yesterday")) {
            return Optional.of(word.equals("today") ? today : today.minusDays(1));
        }
        Matcher date = DATE.matcher(word);
        try {
            return date.matches()
                    ? Optional.of(LocalDate.of(
                            Integer.parseInt(date.group(1)), orFirst(date.group(2)), orFirst(date.group(3))))
                    : Optional.empty();
        } catch (DateTimeException _) {
            return Optional.empty();
        }
    }

    private static int orFirst(@Nullable String number) {
        return number == null ? 1 : Integer.parseInt(number);
    }
}
