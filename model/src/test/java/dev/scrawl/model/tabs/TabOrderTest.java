package dev.scrawl.model.tabs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.model.tabs.TabOrder.Facts;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TabOrderTest {
    private final List<Facts> tabs = List.of(
            new Facts("a", "/z.d/a", Instant.ofEpochSecond(2), Instant.ofEpochSecond(3), 10, 2, "yaml"),
            new Facts("b", "/x/b.txt", Instant.ofEpochSecond(3), Instant.ofEpochSecond(1), 30, 1, "c"),
            new Facts("c", "/y/c.md", Instant.ofEpochSecond(1), Instant.ofEpochSecond(2), 20, 3, "c"));

    @ParameterizedTest
    @CsvSource({
        "NAME,abc",
        "PATH,bca",
        "MODIFIED,cab",
        "CREATED,bca",
        "EXTENSION,acb",
        "SIZE,acb",
        "ACTIVATED,bac",
        "SYNTAX,bca"
    })
    void sortsBothWays(TabOrder order, String expected) {
        List<String> names = List.of(expected.split("", 3));

        assertThat(tabs.stream().sorted(order.comparator(false)).map(Facts::name))
                .containsExactlyElementsOf(names);
        assertThat(tabs.stream().sorted(order.comparator(true)).map(Facts::name))
                .containsExactlyElementsOf(names.reversed());
    }

    @Test
    void numbersSortByValueHoweverLong() {
        assertThat(Stream.of("Note10", "note2", "note", "note99999999999999999999", "note03 b", "a1")
                        .sorted(new NaturalOrder()))
                .containsExactly("a1", "note", "note2", "note03 b", "Note10", "note99999999999999999999");
    }
}
