package dev.scrawl.themes.grammar;

import dev.scrawl.model.json.Json;
import dev.scrawl.model.syntax.Token;
import dev.scrawl.model.text.Text;
import dev.scrawl.themes.scheme.Argb;
import dev.scrawl.themes.scheme.ColorScheme;
import dev.scrawl.themes.scheme.ColorSchemes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Compares each character's scopes and colour with those that bench/syntax/shiki.mjs wrote into a folder. */
public final class ShikiAgreementBenchmark {
    private static final double TARGET = 99.9;

    private final Languages languages = Languages.bundled();
    private final ColorScheme scheme = ColorSchemes.bundled().get("github-dark");

    private record Tally(int files, long characters, long sameScopes, long sameColor) {
        Tally plus(Tally other) {
            return new Tally(
                    files + other.files,
                    characters + other.characters,
                    sameScopes + other.sameScopes,
                    sameColor + other.sameColor);
        }

        double agreement() {
            return 100.0 * sameScopes / characters;
        }

        void print(String name) {
            System.out.printf(
                    "| %s | %d | %,d | %.3f%% | %.3f%% |%n",
                    name, files, characters, agreement(), 100.0 * sameColor / characters);
        }
    }

    /** With a second argument, only the languages that differ get a row. */
    public static void main(String[] args) throws IOException {
        ShikiAgreementBenchmark benchmark = new ShikiAgreementBenchmark();
        System.out.println("| language | files | characters | same scopes | same colour |\n|---|--:|--:|--:|--:|");
        Tally total = new Tally(0, 0, 0, 0);
        List<Path> results = resultsIn(args[0]);
        for (Path result : results) {
            Tally tally = new Tally(0, 0, 0, 0);
            for (Object file : (List<?>) Json.parse(Files.readString(result))) {
                tally = tally.plus(benchmark.compare(languageOf(result), (Map<?, ?>) file));
            }
            if (args.length == 1 || tally.sameScopes() < tally.characters()) {
                tally.print(languageOf(result));
            }
            total = total.plus(tally);
        }
        total.print("**all " + results.size() + "**");
        System.exit(total.agreement() >= TARGET ? 0 : 1);
    }

    static List<Path> resultsIn(String folder) throws IOException {
        try (Stream<Path> files = Files.list(Path.of(folder))) {
            return files.sorted().toList();
        }
    }

    static String languageOf(Path result) {
        return result.getFileName().toString().replace(".json", "");
    }

    private Tally compare(String language, Map<?, ?> shiki) throws IOException {
        Text text = Text.of(Files.readString(Path.of((String) shiki.get("file"))));
        List<List<Token>> lines = languages.tokenize(text, languages.get(language));
        long characters = 0;
        long sameScopes = 0;
        long sameColor = 0;
        boolean reported = false;
        for (int line = 0; line < lines.size(); line++) {
            for (Token token : lines.get(line)) {
                String scopes = String.join(" ", token.scopes());
                String color = Argb.hex(scheme.style(token.scopes()).foreground());
                for (int at = token.start(); at < token.end(); at++) {
                    String expected = valueAt(shiki.get("scopes"), line, at);
                    characters++;
                    sameScopes += expected.equals(scopes) ? 1 : 0;
                    sameColor += valueAt(shiki.get("colors"), line, at).equals(color) ? 1 : 0;
                    if (!reported && !expected.equals(scopes)) {
                        System.err.printf(
                                "%s:%d:%d%n  Shiki:  %s%n  Scrawl: %s%n",
                                shiki.get("file"), line + 1, at + 1, expected, scopes);
                        reported = true;
                    }
                }
            }
        }
        return new Tally(1, characters, sameScopes, sameColor);
    }

    /** Each line is a list of pairs: an offset, and the value from there on. */
    private static String valueAt(Object lines, int line, int offset) {
        for (Object run : ((List<?>) ((List<?>) lines).get(line)).reversed()) {
            if ((Long) ((List<?>) run).getFirst() <= offset) {
                return (String) ((List<?>) run).getLast();
            }
        }
        return "";
    }
}
