package dev.scrawl.app.features.share;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

class ExportOptionsTest {
    @Test
    void everyOptionIsReadAsPicocliReadsIt() {
        for (OptionSpec option :
                new CommandLine(new ExportOptions()).getCommandSpec().options()) {
            List<String> names = new ArrayList<>(List.of(option.names()));
            if (option.negatable()) {
                names.add(option.longestName().replace("--", "--no-"));
            }
            for (String name : names) {
                List<String> arguments = option.arity().max() == 0 ? List.of(name, "-") : List.of(name, "010", "-");
                ExportOptions quick = new ExportOptions();
                assertThat(quick.readPlain(arguments)).as(name).isTrue();
                assertThat(quick)
                        .as(name)
                        .usingRecursiveComparison()
                        .isEqualTo(CommandLine.populateCommand(new ExportOptions(), arguments.toArray(String[]::new)));
            }
        }
    }

    @Test
    void aValueMayFollowAnEqualsSign() {
        String[] arguments = {"--title=a=b", "--font=", "--wrap=40", "x"};
        ExportOptions quick = new ExportOptions();
        assertThat(quick.readPlain(List.of(arguments))).isTrue();
        assertThat(quick)
                .usingRecursiveComparison()
                .isEqualTo(CommandLine.populateCommand(new ExportOptions(), arguments));
    }

    @Test
    void anythingUnusualIsLeftToPicocli() {
        for (String line : List.of(
                "a b",
                "a -h",
                "a -o",
                "a -o x --output y",
                "a --frame=false",
                "a --wrap x",
                "-- a",
                "a --title --frame",
                "a --frame --no-frame")) {
            assertThat(new ExportOptions().readPlain(List.of(line.split(" "))))
                    .as(line)
                    .isFalse();
        }
    }
}
