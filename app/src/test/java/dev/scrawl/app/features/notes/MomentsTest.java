package dev.scrawl.app.features.notes;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MomentsTest {
    private static final Clock CLOCK = Clock.fixed(Instant.parse("2026-03-04T12:00:00Z"), ZoneId.of("Europe/Berlin"));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2026-03-01T10:00:00.250Z      | 2026-03-01T10:00:00.250Z
            2026-03-01T10:00:00,5+02:00   | 2026-03-01T08:00:00.500Z
            2026-03-01 10:00:00 -0500     | 2026-03-01T15:00:00Z
            2026-07-01 10:00              | 2026-07-01T08:00:00Z
            2026-03-01                    | 2026-03-01T22:59:59.999999999Z
            9:30                          | 2026-03-04T08:30:00Z
            2026-03-01 9:30               | 2026-03-01T08:30:00Z
            yesterday                     | 2026-03-03T22:59:59.999999999Z
            Yesterday 9:30                | 2026-03-03T08:30:00Z
            now                           | 2026-03-04T12:00:00Z
            90m                           | 2026-03-04T10:30:00Z
            2d ago                        | 2026-03-02T12:00:00Z
            """)
    void reads(String given, Instant meant) {
        assertThat(Moments.parse(given, CLOCK)).isEqualTo(meant);
    }
}
