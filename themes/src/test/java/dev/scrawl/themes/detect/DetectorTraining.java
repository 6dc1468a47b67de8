package dev.scrawl.themes.detect;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;

/** Learns the classifier's weights; bench/syntax/train-detector.sh runs it with the samples and the file to write. */
public final class DetectorTraining {
    private static final int SURVEY = 60_000;
    private static final int ROUND = 250_000;
    private static final int KEPT_FEATURES = 12_000;
    private static final int MIN_ORIGINS = 3;
    private static final double MIN_WEIGHT = 1.5;
    private static final double RATE = 6;
    /** Hiding a share of each lesson's features keeps the weights from resting on one package's habits. */
    private static final double DROPOUT = 0.3;

    private final Lessons lessons;
    private final Random random = new Random(2);
    private final Map<String, double[]> weights = new HashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();

    private DetectorTraining(Path samples) {
        lessons = new Lessons(samples);
    }

    public static void main(String[] args) throws IOException {
        DetectorTraining training = new DetectorTraining(Path.of(args[0]));
        training.survey();
        training.learn();
        training.prune();
        training.learn();
        Files.writeString(Path.of(args[1]), training.toFile());
    }

    /** Admits the features that are not rare, and that several packages share or one language uses often. */
    private void survey() {
        Map<String, Set<String>> origins = new HashMap<>();
        for (int i = 0; i < SURVEY; i++) {
            Lessons.Lesson lesson = lessons.next();
            for (String feature : Features.of(lesson.lines())) {
                if (counts.merge(feature, 1, Integer::sum) > 2) {
                    origins.computeIfAbsent(feature, _ -> new HashSet<>()).add(lesson.origin());
                }
            }
        }
        origins.forEach((feature, sources) -> {
            if (counts.get(feature) >= (sources.size() >= MIN_ORIGINS ? 10 : 60)) {
                weights.put(feature, new double[Lessons.LANGUAGES.size()]);
            }
        });
        weights.put(Classifier.ALWAYS, new double[Lessons.LANGUAGES.size()]);
        counts.put(Classifier.ALWAYS, SURVEY);
    }

    private void learn() {
        for (int i = 0; i < ROUND; i++) {
            Lessons.Lesson lesson = lessons.next();
            List<String> features = Features.of(lesson.lines()).stream()
                    .filter(_ -> random.nextDouble() > DROPOUT)
                    .toList();
            List<double[]> rows = new ArrayList<>(List.of(weights.get(Classifier.ALWAYS)));
            features.stream().filter(weights::containsKey).map(weights::get).forEach(rows::add);
            descend(
                    rows,
                    Classifier.scale(features.size()),
                    Lessons.LANGUAGES.indexOf(lesson.language()),
                    RATE * (ROUND - i) / ROUND);
        }
    }

    private static void descend(List<double[]> rows, double scale, int answer, double rate) {
        double[] errors = new double[Lessons.LANGUAGES.size()];
        for (double[] row : rows) {
            for (int i = 0; i < errors.length; i++) {
                errors[i] += row[i];
            }
        }
        Classifier.toProbabilities(errors, scale);
        errors[answer]--;
        for (double[] row : rows) {
            for (int i = 0; i < errors.length; i++) {
                row[i] -= rate * scale * errors[i];
            }
        }
    }

    private void prune() {
        weights.keySet().stream()
                .sorted(Comparator.comparingDouble(this::importance)
                        .reversed()
                        .thenComparing(Comparator.naturalOrder()))
                .skip(KEPT_FEATURES)
                .toList()
                .forEach(weights::remove);
    }

    private double importance(String feature) {
        double squares = 0;
        for (double weight : weights.get(feature)) {
            squares += weight * weight;
        }
        return squares * Math.sqrt(counts.get(feature));
    }

    private String toFile() {
        StringBuilder out = new StringBuilder(
                "# Written by bench/syntax/train-detector.sh.\n" + String.join(" ", Lessons.LANGUAGES) + "\n");
        new TreeMap<>(weights).forEach((feature, row) -> {
            List<String> pairs = new ArrayList<>();
            for (int i = 0; i < row.length; i++) {
                if (Math.abs(row[i]) >= MIN_WEIGHT) {
                    pairs.add(i + " " + Math.round(row[i]));
                }
            }
            if (!pairs.isEmpty()) {
                out.append(feature).append('\t').append(String.join(" ", pairs)).append('\n');
            }
        });
        return out.toString();
    }
}
