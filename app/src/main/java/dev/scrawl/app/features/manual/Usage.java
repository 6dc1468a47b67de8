package dev.scrawl.app.features.manual;

import dev.scrawl.app.cli.Cli;
import dev.scrawl.app.launch.OpenForm;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** One form as completions and the manual need it. The first form has the empty name. */
record Usage(String name, String description, List<Argument> options, List<Argument> parameters) {
    /** The forms that list an option's values, which depend on the user's files. */
    private static final Map<String, String> LISTED_BY =
            Map.of("--language", "languages", "--theme", "themes", "--command", "commands");

    /**
     * An option, or with no names a parameter.
     *
     * @param label what its value is called; empty for a flag
     */
    record Argument(List<String> names, String label, String description, List<String> choices, boolean optional) {
        /** The form that prints the possible values, or empty. */
        String listedBy() {
            return names.stream()
                    .filter(LISTED_BY::containsKey)
                    .map(LISTED_BY::get)
                    .findFirst()
                    .orElse("");
        }

        boolean isPath() {
            return label.matches(".*(FILE|DIR|OUT|PATH).*");
        }
    }

    /** The first form, then the named ones. */
    static List<Usage> all() {
        CommandLine root = new Cli(OpenForm::new).whole();
        return Stream.concat(
                        Stream.of(of("", root.getCommandSpec())),
                        root.getSubcommands().values().stream()
                                .map(CommandLine::getCommandSpec)
                                .filter(spec -> !spec.usageMessage().hidden())
                                .map(spec -> of(spec.name(), spec)))
                .toList();
    }

    /** The words that its first parameter can be. */
    List<String> choices() {
        return parameters.isEmpty() ? List.of() : parameters.getFirst().choices();
    }

    private static Usage of(String name, CommandSpec spec) {
        return new Usage(
                name,
                String.join(" ", spec.usageMessage().description()),
                arguments(spec.options()),
                arguments(spec.positionalParameters()));
    }

    private static List<Argument> arguments(List<? extends ArgSpec> specs) {
        return specs.stream()
                .filter(spec -> !spec.hidden())
                .map(Usage::argument)
                .toList();
    }

    private static Argument argument(ArgSpec spec) {
        List<String> choices = new ArrayList<>();
        String label = spec.arity().max() == 0 ? "" : spec.paramLabel();
        if (spec.completionCandidates() != null) {
            spec.completionCandidates().forEach(choice -> choices.add(choice.toLowerCase(Locale.ROOT)));
        } else if (label.matches("[a-z+]+(\\|[a-z+]+)+")) {
            choices.addAll(List.of(label.split("\\|")));
        }
        List<String> names = spec instanceof OptionSpec option ? List.of(option.names()) : List.of();
        return new Argument(names, label, String.join(" ", spec.description()), choices, !spec.required());
    }
}
