package dev.scrawl.storage.search;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes a tree of made-up notes for benchmarks, the same on every run: prose, code, logs, SQL, JSON, shell history,
 * Portuguese and CJK. They average 1 KB, and one in 2,500 has 1 MB. Words follow Zipf's law over 60,000 of them.
 */
public final class NoteCorpus {
    private static final int LARGE_EVERY = 2500;
    private static final List<String> PROJECTS = List.of("unsorted", "unsorted", "work", "billing", "home", "infra");
    private static final List<String> EXTENSIONS = List.of("txt", "md", "py", "log", "sql", "json", "sh", "txt", "txt");
    private static final int[] KINDS = {0, 0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 3, 3, 4, 5, 6, 6, 7, 8};
    private static final String ENGLISH = """
            the to and of a in is for that it on with we this be not are as have from at or but if can will was by
            all when need should new after before check user data file error server test build meeting call team
            deploy request update config value time issue service database query client version release customer
            change review report project password token branch merge invoice budget support network cache index
            timeout connection production staging backup migration schedule question answer tomorrow yesterday
            important remember address account payment security performance kubernetes docker cluster function""";
    private static final String PORTUGUESE = """
            de que não para com uma reunião amanhã informação você está também ação orçamento próximo relatório
            configuração serviço usuário versão código decisão três até já só produção página número análise""";
    private static final String ONSETS = "b c d f g h l m n p r s t v w br ch cl cr dr fl gr pl pr sh sp st str th tr";
    private static final String VOWELS = "a a e e e i i o o u ea ou io ai";
    private static final String ENDINGS = "n r s t l d m ng nt st ck tion ing ed er ly ment able ize ure";

    private final Random random = new Random(1);
    private final List<String> words = new ArrayList<>(list(ENGLISH));
    private final List<String> portuguese = list(PORTUGUESE);

    private NoteCorpus() {
        List<String> onsets = list(ONSETS);
        List<String> vowels = list(VOWELS);
        List<String> endings = list(ENDINGS);
        while (words.size() < 60_000) {
            StringBuilder word = new StringBuilder();
            for (int left = 1 + random.nextInt(words.size() < 1500 ? 2 : 3); left > 0; left--) {
                word.append(any(onsets)).append(any(vowels));
            }
            words.add(word + any(endings));
        }
    }

    /** Takes the tree's folder and the number of notes. */
    public static void main(String[] args) throws IOException {
        write(Path.of(args[0]), Integer.parseInt(args[1]));
    }

    static void write(Path tree, int count) throws IOException {
        NoteCorpus corpus = new NoteCorpus();
        for (int i = 0; i < count; i++) {
            corpus.writeNote(tree, i, LocalDateTime.of(2021, 1, 1, 9, 0).plusSeconds(i * (150_000_000L / count)));
        }
    }

    private void writeNote(Path tree, int number, LocalDateTime created) throws IOException {
        int kind = KINDS[random.nextInt(KINDS.length)];
        int size = number % LARGE_EVERY == LARGE_EVERY / 2
                ? 1_000_000
                : (int) (700 * Math.exp(0.8 * random.nextGaussian()));
        StringBuilder text = new StringBuilder(random.nextBoolean() ? sentence(2 + random.nextInt(4)) + "\n" : "");
        while (text.length() < size) {
            text.append(line(kind, created)).append('\n');
        }
        Path file = tree.resolve(any(PROJECTS))
                .resolve(created.toLocalDate().toString().replace('-', '/'))
                .resolve(DateTimeFormatter.ofPattern("yyyy-MM-dd_HHmmss-", Locale.ROOT)
                                .format(created)
                        + "%08x.%s".formatted(number * 0x9E3779B1, EXTENSIONS.get(kind)));
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
        Files.setLastModifiedTime(
                file, FileTime.from(created.atZone(ZoneId.systemDefault()).toInstant()));
    }

    private String line(int kind, LocalDateTime time) {
        return switch (kind) {
            case 0 -> sentence(6 + random.nextInt(14)) + (random.nextInt(8) == 0 ? " " + url() : ".");
            case 1 ->
                "- " + sentence(3 + random.nextInt(9))
                        + (random.nextInt(10) == 0 ? " #" + words.get(40 + random.nextInt(60)) : "");
            case 2 ->
                random.nextInt(4) == 0
                        ? "def %s_%s(%s) -> %s:".formatted(word(), word(), word(), word())
                        : "    %s = %s.%s_%s(%s, %d)"
                                .formatted(word(), word(), word(), word(), word(), random.nextInt(500));
            case 3 ->
                "%s %s [%s] %s request=%s from %s"
                        .formatted(
                                time.plusSeconds(random.nextInt(9000)),
                                any(List.of("INFO", "INFO", "WARN", "ERROR")),
                                word(),
                                sentence(5),
                                uuid(),
                                address());
            case 4 ->
                "SELECT %s, %s FROM %s WHERE %s_id = %d;"
                        .formatted(word(), word(), word(), word(), random.nextInt(99_999));
            case 5 ->
                "{\"%s\": \"%s\", \"id\": \"%s\", \"%s\": %d},"
                        .formatted(word(), sentence(3), uuid(), word(), random.nextInt(9999));
            case 6 ->
                "%s --%s /%s/%s/%s.conf %s"
                        .formatted(
                                word(),
                                word(),
                                any(List.of("etc", "srv", "usr/local")),
                                word(),
                                word(),
                                random.nextBoolean() ? url() : address());
            case 7 ->
                IntStream.range(0, 12)
                        .mapToObj(i -> i % 3 == 0 ? word() : any(portuguese))
                        .collect(Collectors.joining(" "));
            default ->
                IntStream.range(0, 30).mapToObj(_ -> cjkCharacter()).collect(Collectors.joining())
                        + any(List.of("。", "。", "🎉"));
        };
    }

    private String cjkCharacter() {
        return Character.toString(random.nextInt(3) == 0 ? 0x3042 + zipf(70) : 0x4E00 + 7 * zipf(2500));
    }

    private String sentence(int length) {
        String text = IntStream.range(0, length).mapToObj(_ -> word()).collect(Collectors.joining(" "));
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    private String url() {
        return "https://%s.%s/%s/%s?id=%d"
                .formatted(
                        word(),
                        any(List.of("example.com", "example.org", "azure.com")),
                        word(),
                        word(),
                        random.nextInt(9999));
    }

    private String address() {
        return "10.%d.%d.%d".formatted(random.nextInt(4), random.nextInt(32), random.nextInt(256));
    }

    private UUID uuid() {
        return new UUID(random.nextLong(), random.nextLong());
    }

    private String word() {
        return words.get(zipf(words.size()));
    }

    private int zipf(int count) {
        return (int) Math.pow(count, random.nextDouble()) - 1;
    }

    private String any(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static List<String> list(String spaced) {
        return List.of(spaced.split("\\s+"));
    }
}
