package dev.scrawl.themes.detect;

import dev.scrawl.model.syntax.ScopeSelector;
import dev.scrawl.model.syntax.Token;
import dev.scrawl.model.text.Text;
import dev.scrawl.themes.grammar.Languages;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * The lines of a real file that are not blank, from which snippets are cut.
 *
 * @param origin the package it came from
 * @param telling the lines that hold code of the language, and not just comment, string or running text
 * @param foreign the lines in another language, as in a fence or a script element
 */
record Sample(String language, String origin, List<String> lines, BitSet telling, BitSet foreign) {
    private static final int MAX_LINES = 600;
    private static final ScopeSelector PROSE = ScopeSelector.parse("comment, string");
    private static final ScopeSelector MARKUP = ScopeSelector.parse(
            "punctuation.definition.tag, text.html.markdown & (markup.heading | markup.inline.raw | markup.bold"
                    + " | meta.link.inline | meta.image | markup.table | punctuation.definition.markdown)");
    private static final ScopeSelector FOREIGN = ScopeSelector.parse(
            "text.html & (meta.embedded | markup.raw.block | markup.fenced_code) - punctuation.definition.markdown,"
                    + " text.html.markdown meta.tag");

    record Snippet(Sample sample, int from, int to) {
        List<String> lines() {
            return sample.lines().subList(from, to);
        }

        int telling() {
            return sample.telling().get(from, to).cardinality();
        }

        int foreign() {
            return sample.foreign().get(from, to).cardinality();
        }

        boolean isUnmarked() {
            return telling() + foreign() == 0;
        }

        /** Whether at least half is code of the language; of Markdown, whether it has markup and little else. */
        boolean isTypical() {
            return sample.language().equals("markdown")
                    ? 5 * telling() >= to - from && 2 * foreign() <= to - from
                    : 2 * telling() >= to - from;
        }
    }

    /** Reads a folder that bench/syntax/fetch.sh made. */
    static List<Sample> all(Path samples, String language, Languages languages) {
        if (!Files.isDirectory(samples.resolve(language))) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(samples.resolve(language))) {
            List<Sample> all = new ArrayList<>();
            for (Path file : files.sorted().toList()) {
                String origin = file.getFileName().toString().replaceFirst("~.*", "");
                List<String> lines =
                        Files.readString(file).lines().limit(MAX_LINES).toList();
                all.add(of(language, origin, lines, languages));
            }
            return all.stream().filter(sample -> !sample.lines().isEmpty()).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Sample of(String language, String origin, List<String> source, Languages languages) {
        List<List<Token>> tokens = languages.tokenize(Text.of(String.join("\n", source)), languages.get(language));
        Sample sample = new Sample(language, origin, new ArrayList<>(), new BitSet(), new BitSet());
        boolean markup = List.of("markdown", "html", "xml").contains(language);
        for (int i = 0; i < source.size(); i++) {
            String line = source.get(i);
            // A lone percent sign parts the entries of a fortune file.
            if (line.isBlank() || line.equals("%")) {
                continue;
            }
            List<Token> visible = tokens.get(i).stream()
                    .filter(token -> !line.substring(token.start(), token.end()).isBlank())
                    .toList();
            boolean foreign = !language.equals("php")
                    && FOREIGN.matches(visible.getFirst().scopes());
            boolean telling = visible.stream()
                    .anyMatch(token -> markup ? MARKUP.matches(token.scopes()) : !PROSE.matches(token.scopes()));
            sample.foreign().set(sample.lines().size(), foreign);
            sample.telling().set(sample.lines().size(), telling && !foreign);
            sample.lines().add(line);
        }
        return sample;
    }

    /** Shorter if the file is. */
    Snippet cut(int length, Random random) {
        int from = random.nextInt(Math.max(1, lines.size() - length + 1));
        return new Snippet(this, from, Math.min(lines.size(), from + length));
    }
}
