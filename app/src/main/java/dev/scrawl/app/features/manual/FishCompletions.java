package dev.scrawl.app.features.manual;

import dev.scrawl.app.features.manual.Usage.Argument;
import java.util.List;
import java.util.stream.Collectors;

/** The script for fish. */
final class FishCompletions {
    private FishCompletions() {}

    static String of(List<Usage> forms) {
        String names = forms.stream().skip(1).map(Usage::name).collect(Collectors.joining(" "));
        StringBuilder out = new StringBuilder("# Written by `scrawl completions fish`.\n");
        for (Usage form : forms) {
            String start = "complete -c scrawl -n "
                    + quoted(
                            form.name().isEmpty()
                                    ? "not __fish_seen_subcommand_from " + names
                                    : "__fish_seen_subcommand_from " + form.name());
            if (!form.name().isEmpty()) {
                out.append("complete -c scrawl -n __fish_use_subcommand -a " + form.name() + " -d "
                        + quoted(form.description()) + "\n");
            }
            if (!form.choices().isEmpty()) {
                out.append(start + " -a " + quoted(String.join(" ", form.choices())) + "\n");
            }
            for (Argument option : form.options()) {
                out.append(start);
                option.names()
                        .forEach(name -> out.append(name.startsWith("--") ? " -l " : " -s ")
                                .append(name.replaceFirst("--?", "")));
                out.append(value(option) + " -d " + quoted(option.description()) + "\n");
            }
        }
        return out.toString();
    }

    private static String value(Argument option) {
        if (!option.listedBy().isEmpty()) {
            return " -x -a '(scrawl " + option.listedBy() + " 2>/dev/null)'";
        }
        if (!option.choices().isEmpty()) {
            return " -x -a " + quoted(String.join(" ", option.choices()));
        }
        return option.label().isEmpty() ? "" : option.isPath() ? " -r" : " -x";
    }

    private static String quoted(String text) {
        return "'" + text.replaceAll("['\\\\]", "\\\\$0") + "'";
    }
}
