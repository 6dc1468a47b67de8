package dev.scrawl.model.running.output;

import dev.scrawl.model.error.Problem;
import dev.scrawl.model.regex.RegexMatch;
import dev.scrawl.model.regex.UserRegex;
import java.util.Optional;

/** Reads lines of output in order and finds the places they name, by a build's two patterns. Not thread-safe. */
public final class ErrorLinks {
    /** A place as the program named it. Lines and columns count from 1, and are 1 where it gave none. */
    public record Link(String file, int line, int column, String message) {}

    private final Optional<UserRegex> fileRegex;
    private final Optional<UserRegex> lineRegex;
    private String lastFile = "";

    public ErrorLinks(String fileRegex, String lineRegex) {
        this.fileRegex = compile("file_regex", fileRegex);
        this.lineRegex = compile("line_regex", lineRegex);
    }

    private static Optional<UserRegex> compile(String key, String source) {
        try {
            return source.isEmpty() ? Optional.empty() : Optional.of(UserRegex.compile(source));
        } catch (Problem e) {
            throw new Problem("\"" + key + "\": " + e.getMessage(), e);
        }
    }

    public Optional<Link> next(String line) {
        Optional<RegexMatch> named = fileRegex.flatMap(regex -> regex.find(line));
        if (named.isPresent() && !named.get().group(1).isBlank()) {
            lastFile = named.get().group(1).strip();
            return Optional.of(link(named.get(), 2));
        }
        return lastFile.isEmpty()
                ? Optional.empty()
                : lineRegex.flatMap(regex -> regex.find(line)).map(match -> link(match, 1));
    }

    private Link link(RegexMatch match, int lineGroup) {
        return new Link(
                lastFile,
                number(match.group(lineGroup)),
                number(match.group(lineGroup + 1)),
                match.group(lineGroup + 2));
    }

    private static int number(String digits) {
        return digits.matches("\\d{1,9}") ? Math.max(1, Integer.parseInt(digits)) : 1;
    }
}
