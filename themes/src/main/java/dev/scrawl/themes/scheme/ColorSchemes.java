package dev.scrawl.themes.scheme;

import dev.scrawl.model.error.Problem;
import dev.scrawl.model.json.Json;
import dev.scrawl.themes.source.Definition;
import dev.scrawl.themes.source.Resources;
import dev.scrawl.themes.source.UserFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * The bundled schemes and the user's. It keeps nothing: each call reads the files as they are now, so a scheme just
 * dropped in the config folder is found. A user's scheme is named after its file and hides a bundled one of that name.
 */
public final class ColorSchemes {
    public static final String DEFAULT_LIGHT = "github-light";
    public static final String DEFAULT_DARK = "github-dark";

    private static final String ANY_JSON = ".json";
    private static final List<String> OWN_SUFFIXES = List.of(".tmtheme", ".sublime-color-scheme", "-color-theme.json");

    private final List<Path> folders;

    private ColorSchemes(List<Path> folders) {
        this.folders = folders;
    }

    public static ColorSchemes bundled() {
        return new ColorSchemes(List.of());
    }

    /** The folder need not exist. */
    public static ColorSchemes load(Path configFolder) {
        return new ColorSchemes(List.of(configFolder));
    }

    /** A {@link Problem} says that there is no such scheme, or what is wrong with its file. */
    public ColorScheme get(String name) {
        for (UserFile file : userFiles()) {
            if (file.isCalled(name)) {
                Optional<ColorScheme> scheme = file.read(false);
                if (scheme.isPresent()) {
                    return scheme.get();
                }
            }
        }
        for (String id : bundledNames()) {
            if (id.equalsIgnoreCase(name.replace(' ', '-'))) {
                Definition file =
                        Definition.of(Json.parse(Resources.text(ColorSchemes.class, "bundled/" + id + ANY_JSON)));
                return new ColorScheme(id, SchemeReader.read(id, file, null));
            }
        }
        return all().stream()
                .filter(scheme -> scheme.title().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> missing(name));
    }

    /** A JSON file of that name, which could be anything, may be the scheme that is meant, but broken. */
    private Problem missing(String name) {
        String message = "There is no colour scheme \"" + name + "\"";
        try {
            userFiles().stream().filter(file -> file.isCalled(name)).forEach(file -> file.read(true));
        } catch (Problem e) {
            return new Problem(message + ". " + e.getMessage(), e);
        }
        return new Problem(message + "; `scrawl themes` lists them");
    }

    /** The names of all schemes that load, in alphabetical order. */
    public List<String> names() {
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        names.addAll(bundledNames());
        for (UserFile file : userFiles()) {
            try {
                file.read(false).ifPresent(scheme -> names.add(scheme.name()));
            } catch (Problem _) {
                // It hides a bundled scheme of its name all the same; problems() reports it.
                names.remove(file.name());
            }
        }
        return List.copyOf(names);
    }

    /** Reads every scheme that loads, which takes some tens of milliseconds. */
    public List<ColorScheme> all() {
        return names().stream().map(this::get).toList();
    }

    /** One line for each of the user's scheme files that does not load. */
    public List<String> problems() {
        List<String> problems = new ArrayList<>();
        for (UserFile file : userFiles()) {
            try {
                file.read(false);
            } catch (Problem e) {
                problems.add(e.getMessage());
            }
        }
        return problems;
    }

    /** Whether a change to this file or folder in the config folder can change a scheme. */
    public static boolean mayBeAffectedBy(Path changed) {
        String name = changed.toString().toLowerCase(Locale.ROOT);
        return name.endsWith(ANY_JSON) || OWN_SUFFIXES.stream().anyMatch(name::endsWith) || Files.isDirectory(changed);
    }

    private static List<String> bundledNames() {
        return Resources.lines(ColorSchemes.class, "bundled/index.tsv");
    }

    private List<UserFile> userFiles() {
        List<String> suffixes = new ArrayList<>(OWN_SUFFIXES);
        suffixes.add(ANY_JSON);
        List<UserFile> files = new ArrayList<>();
        for (Path folder : folders) {
            for (Map.Entry<Path, String> found :
                    UserFiles.find(folder, suffixes).entrySet()) {
                files.add(new UserFile(found.getKey(), found.getValue()));
            }
        }
        return files;
    }

    private record UserFile(Path path, String name) {
        /** Sublime Text's settings name a scheme by its file, often after a package's path. */
        boolean isCalled(String wanted) {
            return name.equalsIgnoreCase(wanted)
                    || fileName().equalsIgnoreCase(wanted.substring(wanted.lastIndexOf('/') + 1));
        }

        /** Empty for a JSON file that is something else, such as the settings. */
        Optional<ColorScheme> read(boolean askedFor) {
            boolean surelyMeant = askedFor
                    || !fileName().equalsIgnoreCase(name + ANY_JSON)
                    || path.endsWith(Path.of("schemes", fileName()));
            try {
                Definition file = Definition.read(path);
                if (SchemeReader.isScheme(file)) {
                    surelyMeant = true;
                    return Optional.of(new ColorScheme(name, SchemeReader.read(name, file, path)));
                }
                throw new Problem("it has neither colours nor rules");
            } catch (Problem e) {
                if (surelyMeant) {
                    throw new Problem("Cannot load the colour scheme " + path + ": " + e.getMessage(), e);
                }
                return Optional.empty();
            }
        }

        private String fileName() {
            return String.valueOf(path.getFileName());
        }
    }
}
