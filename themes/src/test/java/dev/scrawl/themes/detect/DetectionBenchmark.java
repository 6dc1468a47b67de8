package dev.scrawl.themes.detect;

import dev.scrawl.model.text.Text;
import dev.scrawl.themes.grammar.Language;
import dev.scrawl.themes.grammar.Languages;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** Detects the language of ten-line snippets cut at random from packages that the detector did not learn from. */
public final class DetectionBenchmark {
    private static final int SNIPPETS = 300;
    private static final int LINES = 10;
    private static final List<String> REQUIRED = List.of(
            "json",
            "xml",
            "html",
            "yaml",
            "sql",
            "shellscript",
            "python",
            "java",
            "javascript",
            "typescript",
            "go",
            "rust",
            "c",
            "cpp",
            "csharp",
            "css",
            "diff",
            "log",
            "markdown");

    private final Languages languages = Languages.bundled();
    private final LanguageDetector detector = new LanguageDetector(languages);

    private DetectionBenchmark() {}

    public static void main(String[] args) {
        DetectionBenchmark benchmark = new DetectionBenchmark();
        System.out.println(
                "| language | files | snippets at least half code | any snippet | most often taken for |\n|---|--:|--:|--:|---|");
        List<double[]> rows = new ArrayList<>();
        for (String language : REQUIRED) {
            rows.addAll(benchmark.row(Path.of(args[0]), language));
        }
        System.out.printf(
                "| **mean of these %d** | | %.1f%% | %.1f%% | |%n",
                rows.size(),
                rows.stream().mapToDouble(row -> row[0]).average().orElse(0),
                rows.stream().mapToDouble(row -> row[1]).average().orElse(0));
        List.of("php", "ruby", "text").forEach(language -> benchmark.row(Path.of(args[0]), language));
    }

    /** Prints a row and returns its two figures, unless there are no samples. */
    private List<double[]> row(Path folder, String language) {
        List<Sample> samples = Sample.all(folder, language, languages);
        if (samples.isEmpty()) {
            System.out.printf("| %s | 0 | | | |%n", language);
            return List.of();
        }
        Map<String, Integer> typical = answers(samples, true);
        double[] rates = {
            percent(typical.getOrDefault(language, 0)),
            percent(answers(samples, false).getOrDefault(language, 0))
        };
        typical.remove(language);
        String mistake = typical.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(worst -> "%s, %.1f%%".formatted(worst.getKey(), percent(worst.getValue())))
                .orElse("");
        System.out.printf(
                "| %s | %d | %.1f%% | %.1f%% | %s |%n", language, samples.size(), rates[0], rates[1], mistake);
        return List.of(rates);
    }

    private Map<String, Integer> answers(List<Sample> samples, boolean typicalOnly) {
        Random random = new Random(3);
        Map<String, Integer> answers = new TreeMap<>();
        int asked = 0;
        while (asked < SNIPPETS) {
            Sample.Snippet snippet = samples.get(random.nextInt(samples.size())).cut(LINES, random);
            if (!typicalOnly || snippet.isTypical()) {
                Text text = Text.of(String.join("\n", snippet.lines()));
                answers.merge(detector.detect(text).orElse(Language.PLAIN).id(), 1, Integer::sum);
                asked++;
            }
        }
        return answers;
    }

    private static double percent(int count) {
        return 100.0 * count / SNIPPETS;
    }
}
