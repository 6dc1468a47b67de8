package dev.scrawl.model.running.shell;

import dev.scrawl.model.error.Problem;

/** Windows hands a program one string. Java quotes arguments with spaces, and leaves the other dangers to us. */
public final class WindowsArguments {
    private WindowsArguments() {}

    /** Escapes quotes as the C runtime reads them. */
    public static String forProgram(String argument) {
        return argument.contains("\"")
                ? '"' + argument.replaceAll("(\\\\*)\"", "$1$1\\\\\"").replaceAll("(\\\\+)\\z", "$1$1") + '"'
                : argument;
    }

    /** A batch file's arguments pass through cmd.exe. */
    public static String forBatchFile(String argument) {
        if (argument.chars().anyMatch(c -> "\"%\r\n".indexOf(c) >= 0)) {
            throw new Problem("A batch file cannot be given a quote, a percent sign or a line break as data");
        }
        return '"' + argument + '"';
    }
}
