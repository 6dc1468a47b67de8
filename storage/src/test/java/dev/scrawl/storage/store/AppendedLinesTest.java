package dev.scrawl.storage.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.storage.api.Document;
import dev.scrawl.storage.api.DocumentInfo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A scan spares a large note that has only grown. Opening the note, which reads all of it, is the reference. */
class AppendedLinesTest {
    private static final String LOG = "a line of the log\n".repeat(60_000);

    @TempDir
    Path folder;

    /** Each character of the second text stands for one byte of the file. */
    static Stream<Arguments> changes() {
        String windows = LOG.replace("\n", "\r\n");
        return Stream.of(
                Arguments.of("lines", LOG, LOG + "caf\u00c3\u00a9\nand no line feed"),
                Arguments.of("lines with CRLF", windows, windows + "more\r\n"),
                Arguments.of("another line ending", LOG, LOG + "more\r\n"),
                Arguments.of("another encoding", LOG, LOG + "caf\u00e9\n"),
                Arguments.of("a byte order mark", LOG, LOG + "\u00ef\u00bb\u00bfmore\n"),
                Arguments.of("NULs", LOG, LOG + "\0\0more\n"),
                Arguments.of("the rest of a line ending", LOG + "\r", LOG + "\r\nmore\n"),
                Arguments.of("an earlier change too", LOG, "A" + LOG.substring(1) + "more\n"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("changes")
    void aScanStoresWhatOpeningWould(String name, String before, String after) throws IOException {
        assertThat(outcome("scanned", before, after)).as(name).isEqualTo(outcome("opened", before, after));
    }

    private List<Object> outcome(String way, String before, String after) throws IOException {
        try (TestHome at = new TestHome(folder.resolve(way))) {
            DocumentInfo note = at.add(before);
            at.store.close();
            Files.writeString(note.path(), after, ISO_8859_1);
            Files.setLastModifiedTime(note.path(), FileTime.from(at.now.plusSeconds(5)));
            at.pass(60_000);
            at.start();
            if (way.equals("scanned")) {
                at.rescan();
            } else {
                at.open(note);
            }
            at.restart();
            DocumentInfo info = at.store.info(note.id()).orElseThrow();
            List<Object> seen = new ArrayList<>(List.of(info.length(), info.modified(), info.title()));
            seen.add(at.store.history().revisions(note.id()));
            seen.add(at.revisions(note.id()).stream().map(String::hashCode).toList());
            Document open = at.open(note);
            seen.add(List.of(open.format(), at.noticeKinds()));
            open.undo();
            seen.add(open.text().toString().hashCode());
            return seen;
        }
    }
}
