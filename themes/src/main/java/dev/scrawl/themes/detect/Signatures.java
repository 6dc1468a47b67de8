package dev.scrawl.themes.detect;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Recognises the languages whose form leaves no doubt. */
final class Signatures {
    private static final Pattern HUNK = Pattern.compile("^@@+ -\\d+(,\\d+)? .*\\+\\d+(,\\d+)? @@|^diff --git ");
    private static final Pattern CHANGED_LINE = Pattern.compile("^[-+](?! \\S|-* ?$)");
    private static final Pattern FENCE = Pattern.compile("^ {0,3}```");
    private static final Pattern JSON_STRING = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.?)*+(?:\"|$)");
    private static final Pattern JSON_REST =
            Pattern.compile("(?:[\\s{}\\[\\]:,\"\\d.eE+-]++|true|false|null)*+\\w{0,4}");
    private static final Pattern JSON_KEY = Pattern.compile("\"\\s*:|^\\s*\\[\\s*[\"{\\[\\d][^,]*,");
    /** A time with seconds near the start, which a diary's entries lack, or a level in capitals. */
    private static final Pattern LOG_ENTRY =
            Pattern.compile("^(?:[^\\s\"'(<]+ +){0,4}?[^\\s\"'(<]{0,24}\\d\\d:\\d\\d:\\d\\d|^\\[ *\\d+\\.\\d{3,}]"
                    + "|^(?:[\\w.:/-]+ +){0,2}\\[?(?:TRACE|DEBUG|INFO|NOTICE|WARN|WARNING|ERROR|SEVERE|FATAL|CRITICAL) *(?:]|:\\s*\\w| [^=( ])"
                    + "|^npm (?:ERR!|WARN|error|warn) ");

    private static final Pattern STACK_FRAME = Pattern.compile(
            "^\\s+at \\S.*(?:\\)|:\\d+)$|^Caused by: |^Traceback \\(most recent|^\\s+File \".*\", line \\d+|^(?:Exception in thread .*)?[\\w.]+(?:Exception|Error)(?::|$)");
    private static final Pattern CODE_ENDING = Pattern.compile("[;,{]$");
    private static final Pattern HTML_ROOT = Pattern.compile("(?i)(?:^|>)\\s*<(?:!DOCTYPE )?html\\b");

    private Signatures() {}

    /** Such a page opens as any XML does. */
    static boolean isXhtml(List<String> lines) {
        return lines.getFirst().startsWith("<?xml")
                && count(lines.subList(0, Math.min(2, lines.size())), HTML_ROOT) > 0;
    }

    /** Whether any line is marked as in a diff, and not by a list's bullet, be it alone on its line, or a rule. */
    static boolean hasChangedLines(List<String> lines) {
        return count(lines, CHANGED_LINE) > 0;
    }

    /** Takes lines that are not blank. */
    static Optional<String> match(List<String> lines) {
        if (count(lines, FENCE) >= 2 && count(lines, HUNK) == 0) {
            return Optional.of("markdown");
        }
        if (count(lines, HUNK) > 0) {
            return Optional.of("diff");
        }
        if (isJson(lines)) {
            return Optional.of("json");
        }
        long entries = count(lines, LOG_ENTRY) + count(lines, STACK_FRAME);
        boolean log = entries >= 2 && 2 * entries >= lines.size() && 3 * count(lines, CODE_ENDING) <= lines.size();
        return log ? Optional.of("log") : Optional.empty();
    }

    /** Also a piece cut out of a larger document. */
    private static boolean isJson(List<String> lines) {
        StringBuilder bare = new StringBuilder();
        for (String line : lines) {
            bare.append(JSON_STRING.matcher(line).replaceAll("\""));
        }
        return JSON_KEY.matcher(bare).find() && JSON_REST.matcher(bare).matches();
    }

    private static long count(List<String> lines, Pattern pattern) {
        return lines.stream().filter(line -> pattern.matcher(line).find()).count();
    }
}
