package dev.scrawl.app.features.encoding;

import dev.scrawl.app.cli.Invocation;
import dev.scrawl.app.services.Services;
import dev.scrawl.storage.files.Encoding;
import dev.scrawl.storage.files.Reading;
import dev.scrawl.storage.files.TextFile;
import dev.scrawl.storage.files.TextFiles;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code --encoding}, which every form that reads text takes as a picocli mixin. */
public final class EncodingOption {
    private static final int MOST_RIVALS = 3;

    @Option(
            names = "--encoding",
            paramLabel = "E",
            description = "Reads the input in this encoding, such as Windows-1250, instead of guessing.")
    private @Nullable String name;

    /** For a form that reads its arguments without picocli. */
    public void state(String encoding) {
        name = encoding;
    }

    /** Empty without the option; an unknown name is a problem. */
    public Optional<Encoding> stated() {
        return Optional.ofNullable(name).map(Encoding::get);
    }

    public Reading reading(Services services) {
        Reading guessing = Reading.by(services::noteSettings);
        return stated().map(guessing::as).orElse(guessing);
    }

    /** Reads a file or a stream, and says on standard error if the result may be garbled. */
    public TextFile read(Invocation invocation, String argument) throws IOException {
        TextFile content = invocation.read(argument, reading(invocation.services()));
        warnIfDoubtful(invocation, argument.equals("-") ? "standard input" : argument, content);
        return content;
    }

    /**
     * As {@link #read}, for a text that goes into a note. If its encoding was stated it becomes UTF-8, so that no
     * other program or machine has to guess. A guessed one keeps its bytes, so that it can be read again.
     */
    public TextFile readForNote(Invocation invocation, String argument) throws IOException {
        return forNote(read(invocation, argument));
    }

    /** Converts a text as {@link #readForNote} does. */
    public TextFile forNote(TextFile content) {
        return name == null || content.format().hasStrayBytes()
                ? content
                : new TextFile(content.text(), content.format().withEncoding(Encoding.UTF_8));
    }

    /** Reads the bytes of a text that is known already, such as a note's, again in the stated encoding. */
    public TextFile applyTo(TextFile content) {
        return stated().filter(encoding -> encoding != content.format().encoding())
                .map(encoding -> Reading.USUAL
                        .as(encoding)
                        .decode(TextFiles.encode(content.text(), content.format()), "The text"))
                .orElse(content);
    }

    /** Prints one line if the encoding of a text that was just read is a close guess, or does not explain it. */
    public void warnIfDoubtful(Invocation invocation, String source, TextFile content) {
        String label = content.format().encoding().label();
        List<Encoding> rivals = reading(invocation.services()).doubts(content);
        if (name != null && content.format().hasStrayBytes()) {
            invocation
                    .err()
                    .println("scrawl: some bytes of " + source + " are not " + label + "; they are kept as they are");
        } else if (!rivals.isEmpty()) {
            invocation
                    .err()
                    .println("scrawl: " + source + " was read as " + label + ", but may be "
                            + rivals.stream()
                                    .limit(MOST_RIVALS)
                                    .map(Encoding::label)
                                    .collect(Collectors.joining(" or "))
                            + "; --encoding says which");
        }
    }
}
