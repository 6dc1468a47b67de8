package dev.scrawl.app.features.languages;

import com.google.auto.service.AutoService;
import dev.scrawl.app.cli.Form;
import dev.scrawl.app.cli.Invocation;
import dev.scrawl.model.json.Json;
import dev.scrawl.themes.grammar.Language;
import dev.scrawl.themes.grammar.Languages;
import java.util.Comparator;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code scrawl languages}. */
@AutoService(Form.class)
@Command(name = "languages", description = "Lists the languages, and any faults in your own grammars.")
public final class LanguagesForm implements Form {
    @Option(names = "--json", description = "Adds names, base scopes, aliases, file types and comment markers.")
    private boolean json;

    @Override
    public int run(Invocation invocation) {
        Languages languages = invocation.services().get(LanguageCatalog.SERVICE).languages();
        List<Language> all = languages.all().stream()
                .sorted(Comparator.comparing(Language::id))
                .toList();
        if (json) {
            invocation.out().println(Json.write(all));
        } else {
            all.forEach(language -> invocation.out().println(language.id()));
        }
        List<String> problems = languages.problems();
        problems.forEach(invocation.err()::println);
        return problems.isEmpty() ? DONE : NOTHING_OR_PROBLEM_FOUND;
    }
}
