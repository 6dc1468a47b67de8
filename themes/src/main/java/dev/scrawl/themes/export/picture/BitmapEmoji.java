package dev.scrawl.themes.export.picture;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The pictures of a bitmap emoji font such as Noto Color Emoji. Java2D finds the right glyph in one, joined sequences
 * and flags included, but draws nothing; so the glyph's PNG is read from the font's CBLC and CBDT tables.
 */
final class BitmapEmoji {
    private static final int STRIKE_SIZE = 48;
    private static final int OFFSETS_INDEX = 1;
    private static final int SMALL_METRICS_PNG = 17;
    private static final int SMALL_METRICS_SIZE = 5;

    private final Font font;
    private final ByteBuffer file;
    private final int locations;
    private final int bitmaps;

    private BitmapEmoji(Font font, ByteBuffer file) {
        this.font = font;
        this.file = file;
        locations = table(file, "CBLC");
        bitmaps = table(file, "CBDT");
    }

    /** The first such font in the system's or the user's font folders. */
    static Optional<BitmapEmoji> installed() {
        String home = System.getProperty("user.home");
        return Stream.of("/usr/share/fonts", "/usr/local/share/fonts", home + "/.local/share/fonts", home + "/.fonts")
                .flatMap(folder -> emojiFonts(Path.of(folder)).stream())
                .flatMap(path -> open(path).stream())
                .findFirst();
    }

    private static List<Path> emojiFonts(Path folder) {
        try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(path -> String.valueOf(path.getFileName())
                            .toLowerCase(Locale.ROOT)
                            .matches(".*emoji.*\\.ttf"))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }

    private static Optional<BitmapEmoji> open(Path path) {
        try (FileChannel channel = FileChannel.open(path)) {
            ByteBuffer file = channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
            return table(file, "CBLC") < 0 || table(file, "CBDT") < 0
                    ? Optional.empty()
                    : Optional.of(new BitmapEmoji(Font.createFont(Font.TRUETYPE_FONT, path.toFile()), file));
        } catch (IOException | FontFormatException | IndexOutOfBoundsException e) {
            return Optional.empty();
        }
    }

    private static int table(ByteBuffer file, String name) {
        int tag = ByteBuffer.wrap(name.getBytes(StandardCharsets.US_ASCII)).getInt();
        for (int i = 0; i < file.getChar(4); i++) {
            if (file.getInt(12 + 16 * i) == tag) {
                return file.getInt(20 + 16 * i);
            }
        }
        return -1;
    }

    /** Empty if the font lacks the emoji, or is damaged there; it is then drawn from an ordinary font. */
    Optional<byte[]> picture(String emoji, FontRenderContext context) {
        GlyphVector glyphs =
                font.layoutGlyphVector(context, emoji.toCharArray(), 0, emoji.length(), Font.LAYOUT_LEFT_TO_RIGHT);
        try {
            return glyphs.getNumGlyphs() == 0 ? Optional.empty() : picture(glyphs.getGlyphCode(0));
        } catch (IndexOutOfBoundsException e) {
            return Optional.empty();
        }
    }

    private Optional<byte[]> picture(int glyph) {
        int largestStrike = locations + 8 + STRIKE_SIZE * (file.getInt(locations + 4) - 1);
        int ranges = locations + file.getInt(largestStrike);
        for (int i = 0; i < file.getInt(largestStrike + 8); i++) {
            int first = file.getChar(ranges + 8 * i);
            int last = file.getChar(ranges + 8 * i + 2);
            int index = ranges + file.getInt(ranges + 8 * i + 4);
            boolean known = file.getChar(index) == OFFSETS_INDEX && file.getChar(index + 2) == SMALL_METRICS_PNG;
            if (known && first <= glyph && glyph <= last) {
                int data = bitmaps
                        + file.getInt(index + 4)
                        + file.getInt(index + 8 + 4 * (glyph - first))
                        + SMALL_METRICS_SIZE;
                ByteBuffer stored = file.slice(data + 4, file.getInt(data));
                byte[] png = new byte[stored.remaining()];
                stored.get(png);
                return Optional.of(png);
            }
        }
        return Optional.empty();
    }
}
