package dev.scrawl.model.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class JsonBindingTest {
    enum Side {
        LEFT,
        FAR_RIGHT
    }

    record Sample(
            @Default("a b") String bare,
            @Default("\"\"") String quoted,
            @Default("\"far_right\"") Side side,
            @Default("[1]") List<Integer> tabStops,
            boolean flag) {}

    @Test
    void absentKeysTakeTheirDefaultsWithOrWithoutQuotes() {
        assertThat(Json.parse("{\"flag\": null}", Sample.class))
                .isEqualTo(new Sample("a b", "", Side.FAR_RIGHT, List.of(1), false));
    }

    @Test
    void aRecordSurvivesWritingAndReading() {
        Sample sample = new Sample("\"", "\n", Side.LEFT, List.of(2, 3), true);
        assertThat(Json.parse(Json.write(sample), Sample.class)).isEqualTo(sample);
    }

    @Test
    void aMismatchNamesItsKey() {
        assertThatThrownBy(() -> Json.parse("{\"tab_stops\": [1.5]}", Sample.class))
                .hasMessage("\"tab_stops\": expected a whole number, not 1.5");
        assertThatThrownBy(() -> Json.parse("{\"side\": \"up\"}", Sample.class))
                .hasMessageContaining("one of left, far_right");
    }
}
