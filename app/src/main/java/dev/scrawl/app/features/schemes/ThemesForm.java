package dev.scrawl.app.features.schemes;

import com.google.auto.service.AutoService;
import dev.scrawl.app.cli.Form;
import dev.scrawl.app.cli.Invocation;
import dev.scrawl.app.ui.Appearance;
import dev.scrawl.model.json.Json;
import dev.scrawl.themes.scheme.Argb;
import dev.scrawl.themes.scheme.ColorScheme;
import dev.scrawl.themes.scheme.ColorSchemes;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code scrawl themes}. */
@AutoService(Form.class)
@Command(name = "themes", description = "Lists the colour schemes, and any faults in your own.")
public final class ThemesForm implements Form {
    private record Details(String name, String title, boolean dark, String background, String foreground) {
        static Details of(ColorScheme scheme) {
            return new Details(
                    scheme.name(),
                    scheme.title(),
                    scheme.dark(),
                    Argb.hex(scheme.background()),
                    Argb.hex(scheme.foreground()));
        }
    }

    @Option(names = "--json", description = "Adds titles, light or dark, and the main colours.")
    private boolean json;

    @Override
    public int run(Invocation invocation) {
        ColorSchemes schemes = invocation.services().get(Appearance.SCHEMES);
        if (json) {
            invocation
                    .out()
                    .println(Json.write(schemes.all().stream().map(Details::of).toList()));
        } else {
            schemes.names().forEach(invocation.out()::println);
        }
        List<String> problems = schemes.problems();
        problems.forEach(invocation.err()::println);
        return problems.isEmpty() ? DONE : NOTHING_OR_PROBLEM_FOUND;
    }
}
