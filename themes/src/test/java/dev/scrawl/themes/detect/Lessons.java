package dev.scrawl.themes.detect;

import dev.scrawl.themes.grammar.Language;
import dev.scrawl.themes.grammar.Languages;
import dev.scrawl.themes.source.Resources;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** Draws labelled snippets to learn from: as many for each language, and within one about as many for each package. */
final class Lessons {
    static final List<String> LANGUAGES = List.of(
            "text",
            "c",
            "cpp",
            "csharp",
            "css",
            "diff",
            "go",
            "html",
            "java",
            "javascript",
            "markdown",
            "php",
            "python",
            "ruby",
            "rust",
            "shellscript",
            "sql",
            "typescript",
            "xml",
            "yaml");

    private static final int[] LENGTHS = {1, 2, 3, 4, 6, 8, 10, 10, 10, 14, 30};

    record Lesson(String language, String origin, List<String> lines) {}

    private final Languages languages = Languages.bundled();
    private final Map<String, Map<String, List<Sample>>> byLanguageAndOrigin = new TreeMap<>();
    private final Map<String, List<Sample>> urns = new TreeMap<>();
    private final Random random = new Random(1);

    Lessons(Path samples) {
        for (String language : LANGUAGES) {
            Sample.all(samples, language, languages).forEach(this::add);
        }
        for (Sample page : Sample.all(samples, "markdown", languages)) {
            addFences(page);
        }
        String[] written = Resources.text(Lessons.class, "lessons.txt").split("(?m)^=== ", -1);
        for (int i = 1; i < written.length; i++) {
            List<String> lines = written[i].lines().toList();
            add(Sample.of(lines.getFirst(), "written" + i % 12, lines.subList(1, lines.size()), languages));
        }
        byLanguageAndOrigin.forEach((language, origins) -> origins.values().forEach(files -> {
            int lines = files.stream().mapToInt(file -> file.lines().size()).sum();
            int share = (int) (20 * Math.pow(lines, 0.4));
            for (int i = 0; i < share; i++) {
                urns.computeIfAbsent(language, _ -> new ArrayList<>()).add(files.get(random.nextInt(files.size())));
            }
        }));
    }

    private void add(Sample sample) {
        byLanguageAndOrigin
                .computeIfAbsent(sample.language(), _ -> new TreeMap<>())
                .computeIfAbsent(sample.origin(), _ -> new ArrayList<>())
                .add(sample);
    }

    /** The examples in documentation are the closest to what people paste. */
    private void addFences(Sample page) {
        List<String> lines = page.lines();
        for (int i = 0; i < lines.size(); i++) {
            String id = lines.get(i).startsWith("```")
                    ? languages
                            .find(lines.get(i).substring(3).strip())
                            .map(Language::id)
                            .orElse("")
                    : "";
            int length = id.isEmpty() ? 0 : lines.subList(i + 1, lines.size()).indexOf("```");
            if (length > 0 && LANGUAGES.indexOf(id) > 0) {
                add(Sample.of(id, page.origin() + " fences", lines.subList(i + 1, i + 1 + length), languages));
            }
        }
    }

    Lesson next() {
        // Prose gets four times the share of a language, since taking it for code is the worse mistake.
        String language = LANGUAGES.get(Math.max(0, random.nextInt(-3, LANGUAGES.size())));
        int length = LENGTHS[random.nextInt(LENGTHS.length)];
        if (!language.equals("text")) {
            return typical(language, length);
        }
        Lesson prose = random.nextInt(4) == 0 ? unmarkedMarkdown(Math.min(length, 6)) : typical(language, length);
        if (prose.lines().size() < 8 || random.nextInt(6) > 0) {
            return prose;
        }
        // A note that quotes a line of code is still a note.
        List<String> lines = new ArrayList<>(prose.lines());
        lines.addAll(typical(
                        List.of("shellscript", "python", "sql", "javascript", "java")
                                .get(random.nextInt(5)),
                        1)
                .lines());
        return new Lesson(language, prose.origin(), lines);
    }

    private Lesson typical(String language, int length) {
        while (true) {
            Sample.Snippet snippet = draw(language, length);
            if (snippet.isTypical() || (4 * snippet.telling() >= length && snippet.foreign() == 0)) {
                return new Lesson(language, snippet.sample().origin(), restyled(language, snippet.lines()));
            }
        }
    }

    /** Now and then in a style that people use and the packages do not, so that no language is known by style alone. */
    private List<String> restyled(String language, List<String> lines) {
        String text = String.join("\n", lines);
        String other = switch (language) {
            case "sql" -> text.toLowerCase(Locale.ROOT);
            case "java" -> text.replaceAll("(?m)^([ \\t]*)(\\S.*) \\{$", "$1$2\n$1{");
            case "csharp" -> text.replaceAll("(?m)\n[ \\t]*\\{$", " {");
            case "javascript", "typescript" -> text.replaceAll("(?m);$", "");
            default -> text;
        };
        return random.nextInt(language.equals("sql") ? 3 : 7) == 0
                ? other.lines().toList()
                : lines;
    }

    private Lesson unmarkedMarkdown(int length) {
        while (true) {
            Sample.Snippet snippet = draw("markdown", length);
            if (snippet.isUnmarked()) {
                return new Lesson("text", snippet.sample().origin(), snippet.lines());
            }
        }
    }

    private Sample.Snippet draw(String language, int length) {
        List<Sample> urn = urns.get(language);
        return urn.get(random.nextInt(urn.size())).cut(length, random);
    }
}
