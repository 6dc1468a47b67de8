package dev.scrawl.themes.detect;

import dev.scrawl.model.text.Text;
import dev.scrawl.themes.grammar.Language;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * The language detected for a note so far, which is slow to change so that it never flickers. It gives way only to a
 * confident guess on a text that is mostly new, and goes back to plain only when the text it rested on is gone.
 *
 * @param evidence the hashes of the lines it was reached on
 */
public record Verdict(Language language, Set<Integer> evidence) {
    private static final double CONFIDENCE_TO_OVERTURN = 0.8;
    private static final double CONFIDENCE_TO_SETTLE = 0.6;

    public static Verdict of(Language language, Text text) {
        return new Verdict(language, linesOf(text));
    }

    /** The verdict on the text as it is now. */
    public Verdict reconsider(Text text, LanguageDetector detector) {
        Set<Integer> lines = linesOf(text);
        long kept = lines.stream().filter(evidence::contains).count();
        // One or two lines may be the very ones still being typed, and so prove nothing by differing.
        boolean mostlyNew = lines.size() > 2 && 2 * kept < lines.size();
        boolean replaced = lines.isEmpty() || (kept == 0 && (evidence.size() > 2 || lines.size() > 2));
        if (!language.isPlain() && !mostlyNew && !replaced) {
            return this;
        }
        Optional<LanguageDetector.Guess> guess = detector.guess(text);
        if (guess.isEmpty()) {
            return replaced ? new Verdict(Language.PLAIN, lines) : this;
        }
        boolean provisional = evidence.size() <= 2;
        boolean accepted = language.isPlain()
                || replaced
                || guess.get().confidence() >= (provisional ? CONFIDENCE_TO_SETTLE : CONFIDENCE_TO_OVERTURN);
        return accepted ? new Verdict(guess.get().language(), lines) : this;
    }

    private static Set<Integer> linesOf(Text text) {
        Set<Integer> hashes = new HashSet<>();
        text.slice(0, Math.min(text.length(), LanguageDetector.SAMPLE_LENGTH))
                .lines()
                .filter(line -> !line.isBlank())
                .forEach(line -> hashes.add(line.strip().hashCode()));
        return hashes;
    }
}
