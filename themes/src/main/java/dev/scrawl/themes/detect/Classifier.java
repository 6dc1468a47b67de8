package dev.scrawl.themes.detect;

import dev.scrawl.themes.source.Resources;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A logistic regression over {@link Features}. Its file has the language ids on one line, and then a line for each
 * feature with pairs of a language's index and a whole-number weight.
 */
final class Classifier {
    static final String FILE = "weights.txt";

    /** Present in every text, so that its weights are the languages' head starts. */
    static final String ALWAYS = "«»";

    private final List<String> languages;

    // The numbers stay unparsed, since one text has few of the features.
    private final Map<String, String> weights = new HashMap<>();

    Classifier() {
        List<String> lines = Resources.lines(Classifier.class, FILE);
        languages = List.of(lines.getFirst().split(" ", -1));
        for (String line : lines.subList(1, lines.size())) {
            weights.put(line.substring(0, line.indexOf('\t')), line.substring(line.indexOf('\t') + 1));
        }
    }

    /** The probability of each language by its id, {@code text} among them. */
    Map<String, Double> judge(Collection<String> features) {
        double[] scores = new double[languages.size()];
        addWeights(ALWAYS, scores);
        for (String feature : features) {
            addWeights(feature, scores);
        }
        toProbabilities(scores, scale(features.size()));
        Map<String, Double> probabilities = new HashMap<>();
        for (int i = 0; i < scores.length; i++) {
            probabilities.put(languages.get(i), scores[i]);
        }
        return probabilities;
    }

    private void addWeights(String feature, double[] scores) {
        String row = weights.get(feature);
        if (row != null) {
            String[] numbers = row.split(" ", -1);
            for (int i = 0; i < numbers.length; i += 2) {
                scores[Integer.parseInt(numbers[i])] += Integer.parseInt(numbers[i + 1]);
            }
        }
    }

    /** Keeps a long text from being surer than its repetitive evidence warrants. */
    static double scale(int features) {
        return 1 / Math.sqrt(features + 20);
    }

    static void toProbabilities(double[] scores, double scale) {
        double best = Arrays.stream(scores).max().orElse(0);
        double sum = 0;
        for (int i = 0; i < scores.length; i++) {
            scores[i] = Math.exp((scores[i] - best) * scale);
            sum += scores[i];
        }
        for (int i = 0; i < scores.length; i++) {
            scores[i] /= sum;
        }
    }
}
