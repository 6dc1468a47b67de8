package dev.scrawl.storage.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scrawl.model.error.Problem;
import dev.scrawl.model.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.Optional;

/**
 * The one way that Scrawl reads and writes people's text. Encoding what was read gives the same bytes. Every failure
 * is a {@link Problem}; a {@code name} is what its message calls the input.
 */
public final class TextFiles {
    /** The most bytes that are read as one text. */
    public static final int SIZE_LIMIT = 128 << 20;

    private TextFiles() {}

    public static TextFile read(Path file) {
        return decode(bytes(file, true), file.toString());
    }

    /** Reads a stream, such as standard input, to its end. */
    public static TextFile read(InputStream in, String name) {
        try {
            return decode(bytes(in, name, true), name);
        } catch (IOException e) {
            throw FileErrors.problem("read", name, e);
        }
    }

    /** A regular file's bytes, within the size limit, whatever they are. */
    public static byte[] bytes(Path file) {
        return bytes(file, false);
    }

    public static TextFile decode(byte[] bytes, String name) {
        checkSize(bytes.length, name);
        return Detection.fromHead(bytes, name)
                .map(encoding -> decode(bytes, encoding))
                .or(() -> Codec.decodeWhole(bytes, 0, UTF_8).map(chars -> file(chars, Encoding.UTF_8, false)))
                .orElseGet(() -> decode(bytes, Detection.legacy(bytes)));
    }

    /** Decodes in a given encoding, even what looks binary. Whether there is a byte order mark follows the bytes. */
    public static TextFile decode(byte[] bytes, Encoding encoding) {
        Encoding variant = encoding.variantFor(bytes)
                .orElseThrow(() -> new Problem("The file is not " + encoding.label() + ": it lacks the mark"));
        Codec.Decoded decoded = Codec.decode(bytes, variant);
        return file(decoded.chars(), variant, decoded.hasStrayBytes());
    }

    /**
     * Decodes a new version of a known file. It stays in its encoding, which the user may have chosen, unless the
     * bytes are plainly in another.
     */
    public static TextFile decodeAgain(byte[] bytes, String name, FileFormat known) {
        TextFile found = decode(bytes, name);
        Encoding guess = found.format().encoding();
        boolean certain = guess.hasBom()
                || isWide(guess) != isWide(known.encoding())
                || (guess == Encoding.UTF_8
                        && !found.format().hasStrayBytes()
                        && found.exact().length() < bytes.length);
        if (certain || known.encoding().hasBom() || guess == known.encoding()) {
            return found;
        }
        TextFile kept = decode(bytes, known.encoding());
        return kept.format().hasStrayBytes() && !known.hasStrayBytes() ? found : kept;
    }

    /** Takes characters with any line endings, such as a command-line argument, as UTF-8 text. */
    public static TextFile of(String exact) {
        return file(exact, Encoding.UTF_8, false);
    }

    /** The bytes of the file; throws {@link Unencodable} rather than replace a character. */
    public static byte[] encode(Text text, FileFormat format) {
        return Codec.encode(new TextFile(text, format).exact(), format.encoding(), format.strayBytesOf());
    }

    /** The text with its own line endings as UTF-8, for standard output. Stray bytes come out as they went in. */
    public static byte[] exactUtf8(Text text, FileFormat format) {
        return Codec.encode(
                new TextFile(text, format).exact(),
                Encoding.UTF_8,
                format.hasStrayBytes() ? Optional.of(Encoding.UTF_8) : Optional.empty());
    }

    /** Saves an ordinary file as {@link DurableFiles#saveInPlace} does, and returns the bytes written. */
    public static byte[] save(Path file, Text text, FileFormat format) {
        try {
            byte[] bytes = encode(text, format);
            DurableFiles.saveInPlace(file, bytes);
            return bytes;
        } catch (Unencodable e) {
            throw new Unencodable("Cannot save " + file + ": " + e.getMessage());
        } catch (IOException e) {
            throw FileErrors.problem("save", file, e);
        }
    }

    private static boolean isWide(Encoding encoding) {
        return encoding.differsOnlyInBom(Encoding.UTF_16LE) || encoding.differsOnlyInBom(Encoding.UTF_16BE);
    }

    private static TextFile file(String exact, Encoding encoding, boolean hasStrayBytes) {
        LineEndings.Parted parted = LineEndings.part(exact);
        return new TextFile(
                Text.of(parted.chars()), new FileFormat(encoding, parted.endings(), hasStrayBytes ? encoding : null));
    }

    private static byte[] bytes(Path file, boolean refuseBinary) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (!attributes.isRegularFile()) {
                throw new NotText(
                        file + (attributes.isDirectory() ? " is a folder" : " is a device or a pipe") + ", not a file");
            }
            checkSize(attributes.size(), file.toString());
            try (InputStream in = Files.newInputStream(file)) {
                return bytes(in, file.toString(), refuseBinary);
            }
        } catch (IOException e) {
            throw FileErrors.problem("read", file, e);
        }
    }

    private static byte[] bytes(InputStream in, String name, boolean refuseBinary) throws IOException {
        byte[] head = in.readNBytes(Detection.HEAD);
        if (head.length < Detection.HEAD) {
            return head;
        }
        if (refuseBinary) {
            // Fails for a binary before the rest is read.
            var _ = Detection.fromHead(head, name);
        }
        byte[] rest = in.readNBytes(SIZE_LIMIT + 1 - head.length);
        checkSize((long) head.length + rest.length, name);
        byte[] all = Arrays.copyOf(head, head.length + rest.length);
        System.arraycopy(rest, 0, all, head.length, rest.length);
        return all;
    }

    private static void checkSize(long size, String name) {
        if (size > SIZE_LIMIT) {
            throw new NotText(name + " is too large: the limit is " + (SIZE_LIMIT >> 20) + " MB");
        }
    }
}
