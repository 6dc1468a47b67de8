package dev.scrawl.model.running.shell;

import dev.scrawl.model.error.Problem;
import java.util.Map;

/** Builds a line for a shell from the user's code and from values, which travel in environment variables. */
public final class ShellLine {
    /** The two families of quoting rules. */
    public enum Dialect {
        POSIX,
        CMD
    }

    private final Dialect dialect;
    private final Map<String, String> environment;
    private final StringBuilder line = new StringBuilder();

    /** The variables that the line comes to need are added to {@code environment}. */
    public ShellLine(Dialect dialect, Map<String, String> environment) {
        this.dialect = dialect;
        this.environment = environment;
    }

    public void code(String code) {
        line.append(code);
    }

    public void value(String value) {
        int serial = 1;
        while (environment.containsKey("SCRAWL_VALUE_" + serial)) {
            serial++;
        }
        String variable = "SCRAWL_VALUE_" + serial;
        environment.put(variable, value);
        line.append(
                dialect == Dialect.POSIX
                        ? PosixQuoting.mention(line.toString(), variable, value)
                        : mentionForCmd(variable, value));
    }

    /** cmd.exe expands before it parses, so only quotes protect a value, and nothing protects a quote. */
    private String mentionForCmd(String variable, String value) {
        boolean parsedTwice = value.indexOf('%') >= 0 && line.indexOf("|") >= 0;
        if (parsedTwice || value.chars().anyMatch(c -> c == '"' || c == '\n' || c == '\r')) {
            throw new Problem("cmd.exe cannot be given this text as data (it has a quote, a line break or a piped %);"
                    + " use \"cmd\" in place of \"shell_cmd\"");
        }
        String bare = value.isEmpty() ? "" : "%" + variable + "%";
        boolean quoted = line.chars().filter(c -> c == '"').count() % 2 == 1;
        return quoted ? bare : '"' + bare + (value.endsWith("\\") ? "\\" : "") + '"';
    }

    @Override
    public String toString() {
        return line.toString();
    }

    /** One word that a POSIX shell takes as it is. */
    public static String singleQuoted(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }
}
