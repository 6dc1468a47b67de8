package dev.scrawl.storage.files;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mozilla.universalchardet.UniversalDetector;

/** Tells from a file's bytes which encoding it has, or that it is no text at all. */
final class Detection {
    /** How much of a file's start decides whether it is binary or UTF-16. */
    static final int HEAD = 8192;

    /** UTF-32 LE stands before UTF-16 LE, whose mark it starts with. */
    private static final List<Encoding> MARKED = List.of(
            Encoding.UTF_8_BOM,
            Encoding.UTF_32LE_BOM,
            Encoding.UTF_32BE_BOM,
            Encoding.UTF_16LE_BOM,
            Encoding.UTF_16BE_BOM);

    private static final List<Encoding> WIDE = List.of(Encoding.UTF_16LE, Encoding.UTF_16BE);
    private static final List<Encoding> NARROW =
            List.of(Encoding.WINDOWS_1252, Encoding.UTF_8, Encoding.WINDOWS_1251, Encoding.SHIFT_JIS, Encoding.GBK);
    private static final List<Encoding> LEFT_TO_STATISTICS =
            List.of(Encoding.KOI8_R, Encoding.CP866, Encoding.EUC_JP, Encoding.EUC_KR, Encoding.BIG5);
    private static final int ENOUGH_FOR_STATISTICS = 100;

    /** Chinese and Japanese prose cost about 10 a character, arbitrary bytes about 18. */
    private static final double MOST_COST_OF_TEXT = 13;

    private record Guess(Encoding encoding, double cost, int length) {}

    private Detection() {}

    /** What the start of a file settles: a byte order mark, or UTF-16 given away by its control bytes. */
    static Optional<Encoding> fromHead(byte[] bytes, String name) {
        Optional<Encoding> marked =
                MARKED.stream().filter(encoding -> encoding.opens(bytes)).findFirst();
        if (marked.isPresent()) {
            return marked;
        }
        int length = Math.min(bytes.length, HEAD);
        int controls = 0;
        boolean hasNul = false;
        for (int i = 0; i < length; i++) {
            controls += Plausibility.isBinaryControl(bytes[i]) ? 1 : 0;
            hasNul |= bytes[i] == 0;
        }
        if (controls == 0) {
            return Optional.empty();
        }
        byte[] head = Arrays.copyOf(bytes, length);
        Guess wide = best(head, WIDE.stream());
        if (isText(wide) && wide.cost() < best(head, NARROW.stream()).cost()) {
            return Optional.of(wide.encoding());
        }
        if (hasNul || controls > 2 + length / 12) {
            throw new NotText(name + " is binary, not text; if it is text after all, convert it to UTF-8 first");
        }
        return Optional.empty();
    }

    /** The likeliest encoding of bytes that are not all UTF-8, judged where they first leave ASCII. */
    static Encoding legacy(byte[] bytes) {
        int first = 0;
        while (first < bytes.length && bytes[first] >= 0) {
            first++;
        }
        int from = Math.max(0, first - 64) & ~1;
        byte[] sample = Arrays.copyOfRange(bytes, from, Math.min(bytes.length, from + HEAD));
        Stream<Encoding> rarer = byStatistics(sample).stream()
                .filter(encoding ->
                        Codec.decodeWhole(bytes, 0, encoding.charset()).isPresent());
        Guess narrow = best(sample, Stream.concat(NARROW.stream(), rarer));
        if (bytes.length % 2 == 0) {
            Guess wide = best(sample, WIDE.stream());
            if (isText(wide) && wide.cost() + 6 < narrow.cost()) {
                return wide.encoding();
            }
        }
        return narrow.encoding();
    }

    private static Optional<Encoding> byStatistics(byte[] sample) {
        if (IntStream.range(0, sample.length).filter(i -> sample[i] < 0).count() < ENOUGH_FOR_STATISTICS) {
            return Optional.empty();
        }
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(sample);
        detector.dataEnd();
        return Optional.ofNullable(detector.getDetectedCharset())
                .flatMap(Encoding::named)
                .filter(LEFT_TO_STATISTICS::contains);
    }

    private static boolean isText(Guess guess) {
        return guess.cost() <= MOST_COST_OF_TEXT * guess.length();
    }

    private static Guess best(byte[] sample, Stream<Encoding> candidates) {
        Plausibility plausibility = new Plausibility();
        return candidates
                .map(encoding -> {
                    String chars = Codec.decodeWithStandIns(sample, 0, encoding.charset());
                    double rarity = encoding == Encoding.WINDOWS_1252 ? 0 : 2.5;
                    return new Guess(
                            encoding,
                            rarity + plausibility.cost(chars, encoding),
                            chars.codePointCount(0, chars.length()));
                })
                .min(Comparator.comparingDouble(Guess::cost))
                .orElseThrow();
    }
}
