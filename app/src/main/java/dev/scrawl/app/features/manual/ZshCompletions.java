package dev.scrawl.app.features.manual;

import dev.scrawl.app.features.manual.Usage.Argument;
import dev.scrawl.model.running.shell.ShellLine;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The function for zsh. */
final class ZshCompletions {
    private ZshCompletions() {}

    static String of(List<Usage> forms) {
        List<Usage> named = forms.subList(1, forms.size());
        String cases = named.stream()
                .map(form -> "    " + form.name() + ")\n        shift words\n        ((CURRENT--))\n        "
                        + arguments(form) + "\n        ;;\n")
                .collect(Collectors.joining());
        String described = named.stream()
                .map(form -> ShellLine.singleQuoted(form.name() + ":" + form.description()))
                .collect(Collectors.joining("\n    "));
        return """
                #compdef scrawl
                # Written by `scrawl completions zsh`.
                local form= failed=1
                local -a forms=(
                    %s
                )
                ((CURRENT > 2)) && form=$words[2]
                case $form in
                %s    *)
                        ((CURRENT == 2)) && [[ $PREFIX != -* ]] && _describe form forms && failed=0
                        %s || return failed
                        ;;
                esac
                """.formatted(described, cases, arguments(forms.getFirst()));
    }

    private static String arguments(Usage form) {
        List<String> specs = new ArrayList<>();
        for (Argument option : form.options()) {
            String help = "[" + option.description().replaceAll("[\\[\\]\\\\:]", "\\\\$0") + "]";
            option.names()
                    .forEach(name -> specs.add(
                            "*" + name + help + (option.label().isEmpty() ? "" : ":value:" + action(option))));
        }
        if (!form.choices().isEmpty()) {
            specs.add("1:choice:" + action(form.parameters().getFirst()));
        }
        specs.add("*:file:_files");
        return specs.stream()
                .map(ShellLine::singleQuoted)
                .collect(Collectors.joining(" \\\n            ", "_arguments ", ""));
    }

    private static String action(Argument argument) {
        if (!argument.listedBy().isEmpty()) {
            return "{compadd -- ${(f)\"$(scrawl " + argument.listedBy() + " 2>/dev/null)\"}}";
        }
        if (!argument.choices().isEmpty()) {
            return "(" + String.join(" ", argument.choices()) + ")";
        }
        return argument.isPath() ? "_files" : " ";
    }
}
