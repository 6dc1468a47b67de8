package dev.scrawl.app.features.manual;

import com.google.auto.service.AutoService;
import dev.scrawl.app.cli.Cli;
import dev.scrawl.app.cli.Form;
import dev.scrawl.app.cli.Invocation;
import dev.scrawl.app.features.manual.Usage.Argument;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

/** {@code scrawl manual}. */
@AutoService(Form.class)
@Command(name = "manual", description = "Prints the manual page, for man -l -.")
public final class ManualForm implements Form {

    @Override
    public int run(Invocation invocation) {
        invocation.out().print(page(Usage.all()));
        return DONE;
    }

    static String page(List<Usage> forms) {
        return """
            .TH SCRAWL 1 "" "Scrawl %s"
            .ad l
            .SH NAME
            scrawl, scrawl-wait \\- a notes-and-snippet workbench that keeps every keystroke
            .SH SYNOPSIS
            .B scrawl
            [FORM] [OPTION]... [ARGUMENT]...
            .br
            .B scrawl-wait
            FILE...
            .SH DESCRIPTION
            Only the first form needs a display.
            All forms work whether or not a window is open.
            NOTE is an id, a path or a title, and \\- is standard input.
            .PP
            .B scrawl-wait
            is
            .BR "scrawl \\-\\-wait" ,
            for use as EDITOR.
            .SH FORMS
            %s.SH EXIT STATUS
            0 when done, 1 when nothing or a problem was found, 2 for bad usage or a failure.
            .SH ENVIRONMENT
            .TP
            .B SCRAWL_HOME
            A folder to hold everything, as notes, config, data and cache, in place of the ones below.
            .SH FILES
            .TP
            .I ~/Documents/Scrawl
            The notes, one plain file each.
            .TP
            .I ~/.config/scrawl
            Settings, keys, snippets, templates, build systems and commands.
            .TP
            .I ~/.local/share/scrawl
            The history of every note, and the open tabs.
            .TP
            .I ~/.cache/scrawl
            The search index, which is rebuilt if it is lost.
            """.formatted(
                        Cli.version(), forms.stream().map(ManualForm::section).collect(Collectors.joining()));
    }

    private static String section(Usage form) {
        String synopsis = Stream.concat(
                        Stream.of(("scrawl " + form.name()).strip()),
                        form.parameters().stream().map(it -> it.optional() ? "[" + it.label() + "]" : it.label()))
                .collect(Collectors.joining(" "));
        return ".SS " + text(synopsis) + text(form.description())
                + Stream.concat(form.parameters().stream(), form.options().stream())
                        .filter(argument -> !argument.description().isEmpty())
                        .filter(argument ->
                                form.name().isEmpty() || !argument.names().contains("--help"))
                        .map(ManualForm::entry)
                        .collect(Collectors.joining());
    }

    private static String entry(Argument argument) {
        return ".TP\n.B " + text((String.join(", ", argument.names()) + " " + argument.label()).strip())
                + text(argument.description());
    }

    /** One line in which nothing is taken for a request to roff. */
    private static String text(String plain) {
        return "\\&"
                + plain.replace("\\", "\\e")
                        .replace("-", "\\-")
                        .replace("\"", "\\(dq")
                        .replace("'", "\\(aq")
                        .replace('\n', ' ')
                + "\n";
    }
}
