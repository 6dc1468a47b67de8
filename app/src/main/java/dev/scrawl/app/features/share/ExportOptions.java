package dev.scrawl.app.features.share;

import dev.scrawl.app.features.encoding.EncodingOption;
import dev.scrawl.themes.export.Choices;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of {@code scrawl export}. */
final class ExportOptions {
    @Parameters(
            arity = "0..1",
            paramLabel = "FILE|NOTE",
            description = "A file, a note's id, path or title, or - for standard input.")
    @Nullable
    String reference;

    @Option(
            names = "--all",
            description = "Write all notes, with their history, as the archive that -o FILE.zip names.")
    boolean all;

    @Option(
            names = {"-f", "--format"},
            paramLabel = "html|mail|rtf|markdown|slack|ansi|svg|png",
            description =
                    "html (a page), mail (HTML to embed), rtf, markdown, slack, ansi, svg or png. Default: by the name of OUT, else html.")
    @Nullable
    String format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Write to this file instead of standard output.")
    String output = "-";

    @Option(names = "--clipboard", description = "Copy it instead. HTML and RTF go together, with the plain text.")
    boolean clipboard;

    @Option(
            names = "--language",
            paramLabel = "L",
            description = "One of `scrawl languages`. Default: by the name or the text.")
    @Nullable
    String language;

    @Mixin
    EncodingOption encoding = new EncodingOption();

    @Option(names = "--theme", paramLabel = "T", description = "One of `scrawl themes`.")
    @Nullable
    String theme;

    @Option(names = "--lines", paramLabel = "A-B", description = "Only these lines, which keep their numbers.")
    @Nullable
    String lines;

    @Option(
            names = "--block",
            paramLabel = "N",
            description = "Only the code of the Nth fenced block, from 1, in its language.")
    @Nullable
    Integer block;

    @Option(
            names = "--rendered",
            negatable = true,
            description = "Markdown as formatted text, in all formats but markdown and ansi.")
    @Nullable
    Boolean rendered;

    @Option(names = "--redact", negatable = true, description = "Mask credentials.")
    @Nullable
    Boolean redact;

    @Option(names = "--line-numbers", description = "Show line numbers.")
    @Nullable
    Boolean lineNumbers;

    @Option(names = "--mark", paramLabel = "LINES", description = "Also mark these lines, such as 3,7-9.")
    @Nullable
    String marks;

    @Option(names = "--font", paramLabel = "NAME", description = "The font's family.")
    @Nullable
    String font;

    @Option(names = "--font-size", paramLabel = "N", description = "In pixels. Default: 14.")
    @Nullable
    Integer fontSize;

    @Option(names = "--tab-size", paramLabel = "N", description = "Default: the tab_size setting.")
    @Nullable
    Integer tabSize;

    @Option(
            names = "--background",
            negatable = true,
            description = "Keep the scheme's background in HTML, RTF and ANSI. Default: all but ANSI do.")
    @Nullable
    Boolean background;

    @Option(
            names = "--no-break-spaces",
            description = "Indent HTML with no-break spaces, for a program that collapses plain ones even in <pre>.")
    @Nullable
    Boolean noBreakSpaces;

    @Option(names = "--comment-table", description = "End HTML with a table of the comments.")
    @Nullable
    Boolean commentTable;

    @Option(
            names = "--title",
            paramLabel = "TEXT",
            description =
                    "The title of a page or picture; empty for none. Default: the file's name, or the note's title.")
    @Nullable
    String title;

    @Option(names = "--scale", paramLabel = "N", description = "A picture's scale, 0.25 to 8. Default: 2 for PNG.")
    @Nullable
    Double scale;

    @Option(names = "--frame", negatable = true, description = "Draw a window's buttons. Default: yes.")
    @Nullable
    Boolean frame;

    @Option(names = "--shadow", negatable = true, description = "Draw the window's shadow. Default: yes.")
    @Nullable
    Boolean shadow;

    @Option(names = "--padding", paramLabel = "N", description = "The space around the window. Default: 56.")
    @Nullable
    Integer padding;

    @Option(
            names = "--backdrop",
            paramLabel = "B",
            description =
                    "dusk, ocean, sunset, meadow, candy, slate, paper, clear, a colour as #rrggbb, or two with a comma between.")
    @Nullable
    String backdrop;

    @Option(
            names = "--wrap",
            paramLabel = "N",
            description = "The column where a picture wraps long lines. Default: 100.")
    @Nullable
    Integer wrap;

    Choices choices() {
        return new Choices(
                theme,
                font,
                fontSize,
                tabSize,
                lineNumbers,
                background,
                commentTable,
                title == null ? null : true,
                frame,
                shadow,
                padding,
                backdrop,
                wrap,
                scale,
                noBreakSpaces,
                rendered,
                redact);
    }

    /** Whether anything is given that concerns the rendering of one text. */
    boolean concernOneText() {
        return clipboard
                || encoding.stated().isPresent()
                || !choices().equals(Choices.NONE)
                || Stream.<@Nullable Object>of(reference, format, language, lines, block, marks)
                        .anyMatch(Objects::nonNull);
    }

    /**
     * Reads arguments of the plainest kind: known options, each given once. For anything else
     * it returns false, and they are left to picocli, which takes a new JVM a third of an export's time to set up.
     */
    boolean readPlain(List<String> arguments) {
        Set<String> seen = new HashSet<>();
        int at = 0;
        while (at < arguments.size()) {
            String argument = arguments.get(at++);
            String name = argument.equals("-f") ? "--format" : argument.equals("-o") ? "--output" : argument;
            if (!isOption(name)) {
                if (reference != null) {
                    return false;
                }
                reference = name;
            } else if (name.indexOf('=') > 0) {
                String option = name.substring(0, name.indexOf('='));
                if (!seen.add(option) || !setValue(option, name.substring(option.length() + 1))) {
                    return false;
                }
            } else if (!seen.add(name.replace("--no-", "--"))) {
                return false;
            } else if (!setSwitch(name) && (at == arguments.size() || !setValue(name, arguments.get(at++)))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isOption(String argument) {
        return argument.startsWith("-") && !argument.equals("-");
    }

    private boolean setSwitch(String name) {
        boolean on = !name.startsWith("--no-");
        switch (name) {
            case "--all" -> all = true;
            case "--clipboard" -> clipboard = true;
            case "--line-numbers" -> lineNumbers = true;
            case "--comment-table" -> commentTable = true;
            case "--no-break-spaces" -> noBreakSpaces = true;
            case "--rendered", "--no-rendered" -> rendered = on;
            case "--redact", "--no-redact" -> redact = on;
            case "--background", "--no-background" -> background = on;
            case "--frame", "--no-frame" -> frame = on;
            case "--shadow", "--no-shadow" -> shadow = on;
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean setValue(String name, String value) {
        try {
            switch (name) {
                case "--format" -> format = value;
                case "--output" -> output = value;
                case "--language" -> language = value;
                case "--encoding" -> encoding.state(value);
                case "--theme" -> theme = value;
                case "--lines" -> lines = value;
                case "--mark" -> marks = value;
                case "--font" -> font = value;
                case "--title" -> title = value;
                case "--backdrop" -> backdrop = value;
                case "--block" -> block = Integer.valueOf(value);
                case "--font-size" -> fontSize = Integer.valueOf(value);
                case "--tab-size" -> tabSize = Integer.valueOf(value);
                case "--padding" -> padding = Integer.valueOf(value);
                case "--wrap" -> wrap = Integer.valueOf(value);
                case "--scale" -> scale = Double.valueOf(value);
                default -> {
                    return false;
                }
            }
            return !isOption(value);
        } catch (NumberFormatException _) {
            return false;
        }
    }
}
