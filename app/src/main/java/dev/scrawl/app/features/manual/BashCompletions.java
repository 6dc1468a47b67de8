package dev.scrawl.app.features.manual;

import dev.scrawl.app.features.manual.Usage.Argument;
import java.util.List;
import java.util.stream.Collectors;

/** The script for bash. It needs nothing of the bash-completion package. */
final class BashCompletions {
    private BashCompletions() {}

    static String of(List<Usage> forms) {
        List<String> names = forms.stream().skip(1).map(Usage::name).toList();
        StringBuilder values = new StringBuilder();
        StringBuilder words = new StringBuilder();
        for (Usage form : forms) {
            form.options().stream()
                    .filter(option -> !option.label().isEmpty())
                    .forEach(option -> values.append(value(form, option)));
            String options = form.options().stream()
                    .flatMap(option -> option.names().stream())
                    .collect(Collectors.joining(" "));
            String choices = String.join(" ", form.name().isEmpty() ? names : form.choices());
            words.append("        '%s') options='%s' first='%s' ;;\n".formatted(form.name(), options, choices));
        }
        return """
                # Written by `scrawl completions bash`.
                _scrawl() {
                    local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
                    local form='' start=1 words='' options first files=
                    if [[ $COMP_CWORD -gt 1 && ' %s ' == *" ${COMP_WORDS[1]} "* ]]; then
                        form=${COMP_WORDS[1]} start=2
                    fi
                    case $form in
                %s    esac
                    case $form:$previous in
                %s        *)
                            if [[ $word == -* ]]; then
                                words=$options
                            elif [[ $COMP_CWORD == "$start" ]]; then
                                words=$first
                                [[ $form ]] || files=yes
                            fi
                            ;;
                    esac
                    COMPREPLY=()
                    local candidate
                    while read -r candidate; do
                        [[ $candidate && $candidate == "$word"* ]] && COMPREPLY+=("$candidate")
                    done <<<"${words// /$'\\n'}"
                    if [[ $files && ${#COMPREPLY[@]} -gt 0 ]]; then
                        compopt -o filenames 2>/dev/null
                        while IFS= read -r candidate; do COMPREPLY+=("$candidate"); done < <(compgen -f -- "$word")
                    fi
                }
                complete -o default -F _scrawl scrawl
                """.formatted(String.join(" ", names), words, values);
    }

    private static String value(Usage form, Argument option) {
        String patterns =
                option.names().stream().map(name -> form.name() + ":" + name).collect(Collectors.joining(" | "));
        String words = option.listedBy().isEmpty()
                ? "'" + String.join(" ", option.choices()) + "'"
                : "$(scrawl " + option.listedBy() + " 2>/dev/null)";
        return "        " + patterns + ") words=" + words + " ;;\n";
    }
}
