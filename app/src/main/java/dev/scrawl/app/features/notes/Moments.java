package dev.scrawl.app.features.notes;

import dev.scrawl.model.error.Problem;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a time as people give it on a command line. */
final class Moments {
    static final String EXAMPLES =
            "2026-03-04T15:30:00Z, '2026-03-04 15:30', 2026-03-04 or yesterday (its end), 15:30 (today),"
                    + " or 30s, 10m, 2h, 7d (ago)";

    private static final Pattern AGO = Pattern.compile("(\\d{1,6}) ?([SMHD])( AGO)?");
    private static final Map<String, ChronoUnit> UNITS =
            Map.of("S", ChronoUnit.SECONDS, "M", ChronoUnit.MINUTES, "H", ChronoUnit.HOURS, "D", ChronoUnit.DAYS);

    private Moments() {}

    static Instant parse(String given, Clock clock) {
        String text = given.strip().toUpperCase(Locale.ROOT);
        if (text.equals("NOW")) {
            return clock.instant();
        }
        LocalDate today = LocalDate.now(clock);
        text = text.replaceFirst("^TODAY", today.toString())
                .replaceFirst("^YESTERDAY", today.minusDays(1).toString());
        Matcher ago = AGO.matcher(text);
        if (ago.matches()) {
            return clock.instant()
                    .minus(Duration.of(
                            Long.parseLong(ago.group(1)), UNITS.getOrDefault(ago.group(2), ChronoUnit.DAYS)));
        }
        String iso = text.replaceFirst(" ", "T")
                .replaceFirst("(?<=^|T)(?=\\d:)", "0")
                .replace(',', '.')
                .replaceFirst(" ?([+-]\\d\\d):?(\\d\\d)$", "$1:$2");
        try {
            if (iso.matches(".*T.*(Z|[+-]\\d\\d:\\d\\d)")) {
                return OffsetDateTime.parse(iso).toInstant();
            }
            return local(iso, clock).atZone(clock.getZone()).toInstant();
        } catch (DateTimeException e) {
            throw new Problem("\"" + given + "\" is not a time; write it like " + EXAMPLES, e);
        }
    }

    private static LocalDateTime local(String iso, Clock clock) {
        if (iso.contains("T")) {
            return LocalDateTime.parse(iso);
        }
        return iso.contains(":")
                ? LocalDate.now(clock).atTime(LocalTime.parse(iso))
                : LocalDate.parse(iso).atTime(LocalTime.MAX);
    }
}
