package dev.scrawl.themes.grammar;

import dev.scrawl.model.json.Json;
import dev.scrawl.model.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Times warm tokenising of the files that bench/syntax/shiki.mjs has just timed, as it does: the best of twelve passes. */
public final class ShikiSpeedBenchmark {
    private static final int PASSES = 12;

    private ShikiSpeedBenchmark() {}

    public static void main(String[] args) throws IOException {
        Languages languages = Languages.bundled();
        System.out.println(
                "| language | KB | Scrawl, ms | Shiki (Oniguruma), ms | Shiki (JavaScript), ms | times Shiki's better |");
        System.out.println("|---|--:|--:|--:|--:|--:|");
        double[] totals = new double[4];
        for (Path result : ShikiAgreementBenchmark.resultsIn(args[0])) {
            Language language = languages.get(ShikiAgreementBenchmark.languageOf(result));
            Map<String, Object> shiki = Json.parseObject(Files.readString(result));
            List<Text> texts = new ArrayList<>();
            for (Object file : (List<?>) shiki.get("files")) {
                texts.add(Text.of(Files.readString(Path.of((String) file))));
            }
            double[] row = {
                texts.stream().mapToInt(Text::length).sum() / 1e3,
                bestMillis(languages, language, texts),
                ((Number) shiki.get("oniguruma")).doubleValue(),
                ((Number) shiki.get("javascript")).doubleValue()
            };
            print(language.id(), row);
            for (int i = 0; i < row.length; i++) {
                totals[i] += row[i];
            }
        }
        print("**all**", totals);
    }

    private static double bestMillis(Languages languages, Language language, List<Text> texts) {
        long best = Long.MAX_VALUE;
        for (int pass = 0; pass < PASSES; pass++) {
            long start = System.nanoTime();
            texts.forEach(text -> languages.tokenize(text, language));
            best = Math.min(best, System.nanoTime() - start);
        }
        return best / 1e6;
    }

    private static void print(String name, double[] row) {
        System.out.printf(
                "| %s | %.0f | %.1f | %.1f | %.1f | %.1f |%n",
                name, row[0], row[1], row[2], row[3], Math.min(row[2], row[3]) / row[1]);
    }
}
