package dev.scrawl.app.features.notes;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.regex.Pattern;

/** How notes and times are written for people and for scripts. */
final class Listing {
    private static final Pattern CONTROLS = Pattern.compile("\\p{Cc}");
    private static final DateTimeFormatter MINUTES = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm");
    private static final DateTimeFormatter MILLIS = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss.SSS");
    private static final DateTimeFormatter UTC =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSS'Z'").withZone(ZoneId.of("UTC"));

    private Listing() {}

    /** Without the characters by which a title could steer the terminal. */
    static String plain(String text) {
        return CONTROLS.matcher(text).replaceAll(" ");
    }

    static String minutes(Instant time, ZoneId zone) {
        return MINUTES.format(time.atZone(zone));
    }

    static String millis(Instant time, ZoneId zone) {
        return MILLIS.format(time.atZone(zone));
    }

    /** ISO 8601, always of one length, so that it sorts as text. */
    static String iso(Instant time) {
        return UTC.format(time);
    }
}
