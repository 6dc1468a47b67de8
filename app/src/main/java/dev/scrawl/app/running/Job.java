package dev.scrawl.app.running;

import dev.scrawl.app.services.Host;
import dev.scrawl.model.error.Problem;
import dev.scrawl.model.running.BuildSystem;
import dev.scrawl.model.running.Launch;
import dev.scrawl.model.running.Program;
import dev.scrawl.model.running.Variables;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A program to run for a text.
 *
 * @param folder where it starts unless the program says
 * @param copy what it gets in place of the text's own file
 */
public record Job(
        String title,
        Subject subject,
        Program program,
        Variables variables,
        Path folder,
        Optional<Copy> copy,
        Reading reading) {
    /** How its output is read. */
    public record Reading(String fileRegex, String lineRegex, Charset charset, boolean quiet) {
        public Reading(String fileRegex) {
            this(fileRegex, "", StandardCharsets.UTF_8, false);
        }

        public static Reading of(BuildSystem build) {
            try {
                return new Reading(
                        build.fileRegex(), build.lineRegex(), Charset.forName(build.encoding()), build.quiet());
            } catch (IllegalArgumentException e) {
                throw new Problem(build.name() + ": \"" + build.encoding() + "\" is not an encoding", e);
            }
        }
    }

    public Launch launch() {
        return program.launch(variables, System.getenv(), folder.toString(), Host.PLATFORM);
    }
}
