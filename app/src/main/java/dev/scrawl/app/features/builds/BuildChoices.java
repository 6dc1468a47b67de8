package dev.scrawl.app.features.builds;

import dev.scrawl.app.running.Definitions;
import dev.scrawl.app.running.Subject;
import dev.scrawl.app.services.Host;
import dev.scrawl.model.error.Problem;
import dev.scrawl.model.json.JsonBinding;
import dev.scrawl.model.json.Mistake;
import dev.scrawl.model.running.BuildSystem;
import dev.scrawl.storage.project.Project;
import dev.scrawl.themes.grammar.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The build systems there are for a text: the project's, then the user's, then Scrawl's own. */
record BuildChoices(Subject subject, Language language, List<Entry> all, List<Mistake> mistakes) {
    static final String FOLDER = "builds";
    static final String ENDING = ".sublime-build";

    record Entry(BuildSystem build, boolean fromProject) {}

    /** Reads the files afresh. */
    static BuildChoices read(Subject subject, Language language) {
        Definitions<BuildSystem> users = Definitions.read(
                subject.home().config().resolve(FOLDER),
                ENDING,
                (name, json) -> BuildSystem.read(name, json, Host.PLATFORM));
        List<Entry> all = new ArrayList<>();
        subject.project().ifPresent(project -> addNew(all, ofProject(project), true));
        addNew(all, users.entries(), false);
        addNew(all, list("", Definitions.bundled(BuildChoices.class, "builds.json")), false);
        return new BuildChoices(subject, language, List.copyOf(all), users.mistakes());
    }

    private static List<BuildSystem> ofProject(Project project) {
        try {
            return list(project.name(), Project.load(project.path()).json().getOrDefault("build_systems", List.of()));
        } catch (Problem e) {
            throw new Problem("The build systems of " + project.path() + " cannot be read: " + e.getMessage(), e);
        }
    }

    private static List<BuildSystem> list(String fallbackName, Object json) {
        return JsonBinding.array(json).stream()
                .flatMap(item -> BuildSystem.read(fallbackName, item, Host.PLATFORM).stream())
                .toList();
    }

    private static void addNew(List<Entry> all, List<BuildSystem> builds, boolean fromProject) {
        List<String> taken = all.stream().map(entry -> entry.build().family()).toList();
        builds.stream()
                .filter(build -> !taken.contains(build.family()))
                .forEach(build -> all.add(new Entry(build, fromProject)));
    }

    /** Those that claim the text, then those for any text. */
    List<Entry> offered() {
        return Stream.concat(
                        claiming(), all.stream().filter(entry -> entry.build().isGeneral()))
                .toList();
    }

    private Stream<Entry> claiming() {
        return all.stream().filter(entry -> entry.build().claims(language.scope(), subject.fileName()));
    }

    /** The one last chosen, else the first that claims the text; empty where the user has to choose. */
    Optional<Entry> usual(String lastChosen) {
        return offered().stream()
                .filter(entry -> entry.build().name().equals(lastChosen))
                .findFirst()
                .or(() -> claiming().findFirst());
    }

    Entry named(String name) {
        return all.stream()
                .filter(entry -> entry.build().name().equals(name))
                .findFirst()
                .orElseThrow(() -> new Problem("There is no build system \"" + name + "\""
                        + (mistakes.isEmpty() ? "" : "; " + mistakes.getFirst())));
    }

    Entry variant(Entry of, String variant) {
        return all.stream()
                .filter(entry -> entry.build().family().equals(of.build().family())
                        && entry.build().isVariant(variant))
                .findFirst()
                .orElseThrow(() -> new Problem(of.build().family() + " has no variant \"" + variant + "\""));
    }
}
