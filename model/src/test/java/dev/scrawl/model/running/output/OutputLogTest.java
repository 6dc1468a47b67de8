package dev.scrawl.model.running.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.model.running.output.OutputLine.Piece;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class OutputLogTest {
    private static List<OutputLine> lines(String... chunks) {
        OutputLog log = new OutputLog();
        for (String chunk : chunks) {
            log.append(chunk);
            log.lines();
        }
        return log.lines();
    }

    private static List<String> texts(String output) {
        return lines(output).stream().map(OutputLine::text).toList();
    }

    @Test
    void decodesEveryKindOfColor() {
        List<Piece> pieces = lines("\033[1;31ma\033[0;92mb\033[38;5;196mc\033[38;2;1;2;3;44md\033[38:2::4:5:6me\033[mf")
                .getFirst()
                .pieces();
        assertThat(pieces)
                .extracting(piece -> piece.style().foreground())
                .containsExactly(1, 10, 0xFFFF0000, 0xFF010203, 0xFF040506, OutputStyle.DEFAULT);
        assertThat(pieces.get(0).style().bold()).isTrue();
        assertThat(pieces.get(1).style().bold()).isFalse();
        assertThat(pieces.get(3).style().background()).isEqualTo(4);
    }

    @Test
    void dropsOtherControlsAndRedrawsProgressLines() {
        assertThat(texts("\033]0;title\007a\033[2K\033(Bb\033]8;;url\033\\c\0\r\n10%\r100%\nab\bc"))
                .containsExactly("abc", "100%", "ac");
    }

    @Test
    void anUnfinishedSequenceHidesNoMoreThanItsLine() {
        assertThat(texts("a\033]never ends\nb")).containsExactly("a", "b");
    }

    @Test
    void outputMayBeCutAnywhere() {
        String output = "\033[31mred\033[0m plain\r\n\033[38;5;20mblue 😀\nrest";
        for (int cut = 0; cut <= output.length(); cut++) {
            assertThat(lines(output.substring(0, cut), output.substring(cut))).isEqualTo(lines(output));
        }
    }

    @Test
    void keepsOnlyTheLatestLines() {
        List<OutputLine> lines = lines("y\n".repeat(20_000) + "last\n");
        assertThat(lines).hasSize(OutputLog.MAX_LINES);
        assertThat(lines.getLast().text()).isEqualTo("last");
        assertThat(lines.getLast().number()).isEqualTo(20_000);
    }

    @Test
    void binaryNoiseAndEndlessLinesStayBounded() {
        StringBuilder noise = new StringBuilder("x".repeat(50_000));
        new Random(1).ints(200_000, 0, 128).forEach(noise::appendCodePoint);
        assertThat(texts(noise.toString())).allMatch(line -> line.length() <= OutputLog.MAX_COLUMNS);
    }
}
