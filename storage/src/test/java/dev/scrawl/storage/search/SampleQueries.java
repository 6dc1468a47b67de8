package dev.scrawl.storage.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Queries for the benchmark, of many kinds, drawn from the notes as a person recalling them would. */
final class SampleQueries {
    private static final List<String> COMMON =
            List.of("the", "and", "with", "that", "for", "this", "have", "from", "not");

    private final List<Path> files;
    private final Random random;

    SampleQueries(List<Path> files, long seed) {
        this.files = files;
        random = new Random(seed);
    }

    /** Equally many of each kind, by the kind's name. */
    Map<String, List<String>> byKind(int count) {
        Map<String, Supplier<String>> kinds = new LinkedHashMap<>();
        kinds.put("One or two characters", () -> piece("[a-z]{2}").substring(random.nextInt(2)));
        kinds.put("A word", this::word);
        kinds.put("Start of a word", () -> piece("\\b[a-z]{6,}").substring(0, 3 + random.nextInt(3)));
        kinds.put("Middle of a word", () -> piece("\\b[a-z]{7,}").substring(2, 6));
        kinds.put("Two or three words", () -> piece("\\b[a-z]{3,}( [a-z]{3,}){1,2}"));
        kinds.put("Phrase", () -> '"' + piece("\\b[a-z]+( [a-z]+){1,4}") + '"');
        kinds.put("Phrase of three commonest words", () -> '"' + String.join(" ", common(), common(), common()) + '"');
        kinds.put("Code, URL, address", () -> piece("\\w+_\\w+\\(|\\w+\\.azure\\.com|/etc/\\w+|10\\.\\d\\.\\d+\\."));
        kinds.put("Piece of a UUID", () -> piece("[0-9a-f]{4}-[0-9a-f]{4}-").substring(random.nextInt(3), 9));
        kinds.put("CJK", () -> piece("\\p{IsHan}{3}").substring(random.nextInt(3)));
        kinds.put("Word without another", () -> word() + " -" + word());
        kinds.put("Word with filters", () -> word() + " project:work after:2023-0" + (1 + random.nextInt(9)));
        kinds.put("No hit", () -> word() + word() + "q");
        Map<String, List<String>> queries = new LinkedHashMap<>();
        kinds.forEach((name, kind) ->
                queries.put(name, Stream.generate(kind).limit(count).toList()));
        return queries;
    }

    String word() {
        return piece("\\b[a-z]{4,}\\b");
    }

    private String common() {
        return COMMON.get(random.nextInt(COMMON.size()));
    }

    private String piece(String regex) {
        Pattern pattern = Pattern.compile(regex);
        List<String> found = List.of();
        while (found.isEmpty()) {
            try {
                String text = Files.readString(files.get(random.nextInt(files.size())));
                found = pattern.matcher(text)
                        .results()
                        .limit(200)
                        .map(MatchResult::group)
                        .toList();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return found.get(random.nextInt(found.size()));
    }
}
