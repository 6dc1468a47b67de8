package dev.scrawl.app.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scrawl.model.error.Problem;
import dev.scrawl.model.keymap.Platform;
import dev.scrawl.model.running.Program;
import dev.scrawl.model.running.Variables;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs a real shell: whatever the quoting around a variable, its value arrives as it is and nothing else runs. */
class ShellValuesTest {
    private static final List<String> VALUES = List.of(
            "two  words",
            "$(touch ran) `touch ran` $HOME ${selection} *",
            "'; touch ran; echo '",
            "\"; touch ran; echo \" \\",
            "a\nEND\ntouch ran #");

    @TempDir
    Path folder;

    static Stream<String> lines() {
        return Stream.of(
                "printf %s \\<$selection\\>",
                "printf %s \"<$selection>\"",
                "printf %s '<${selection}>'",
                "printf %s $'<$selection>'",
                "printf %s \"<$(printf %s $selection)>\"",
                "printf %s \"<$(printf %s '$selection')>\"",
                "printf %s \"<`printf %s \"$selection\"`>\"",
                ": \"it's\" \\\"; printf %s '<'${nothing:$selection}'>'",
                "# it's a comment\nprintf %s \"<$selection>\"",
                "cat <<END\n<$selection>\nEND",
                ": <<END\nit's\nEND\nprintf '<%s>' $selection",
                "sh -c 'printf %s \"<$selection>\"'",
                "bash -ec \"printf %s '<$selection>'\"",
                "sh -c \"printf \\\"<%s>\\\" $selection\"");
    }

    @ParameterizedTest
    @MethodSource("lines")
    void valuesStayData(String line) {
        for (String value : VALUES) {
            assertThat(output(new Program(List.of(), line, Map.of(), ""), value))
                    .isEqualTo("<" + value + ">");
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void soDoTheyInAShellStartedByCmd() {
        for (String value : VALUES) {
            List<String> cmd = List.of("/bin/sh", "-c", "printf %s '<$selection>'");
            assertThat(output(new Program(cmd, "", Map.of(), ""), value)).isEqualTo("<" + value + ">");
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void arithmeticTakesOnlyNumbers() {
        Program sum = new Program(List.of(), "echo $(( ($selection) + 1 ))", Map.of(), "");
        assertThat(output(sum, "41")).isEqualTo("42");
        assertThatThrownBy(() -> output(sum, "a[$(touch ran)]")).isInstanceOf(Problem.class);
    }

    @Test
    void theShellKeepsItsOwnVariables() {
        Program program = new Program(
                List.of(), "x=1; echo $x ${GREETING} \\$selection.", Map.of("GREETING", "hi $selection"), "");
        assertThat(output(program, "you")).isEqualTo("1 hi you .");
    }

    private String output(Program program, String selection) {
        Variables variables = new Variables(Map.of("selection", selection, "nothing", ""));
        StringBuilder output = new StringBuilder();
        Run.start(
                        program.launch(variables, System.getenv(), folder.toString(), Platform.LINUX),
                        StandardCharsets.UTF_8,
                        output::append)
                .exit()
                .join();
        return output.toString().strip();
    }
}
