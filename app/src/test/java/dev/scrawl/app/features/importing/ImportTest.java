package dev.scrawl.app.features.importing;

import static dev.scrawl.app.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.app.testing.Bench;
import dev.scrawl.app.testing.Run;
import dev.scrawl.app.testing.Scrawl;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportTest {
    @TempDir
    Path folder;

    @Test
    void keepsTextTitleLanguageAndDateOnce() throws IOException {
        Path backups = Files.createDirectories(folder.resolve("npp/backup"));
        Files.writeString(backups.resolve("new 1@2023-01-02_030405"), "x = 1\r\n");
        Files.write(backups.resolve("new 2@2023-01-02_030406"), new byte[8]);
        Files.writeString(folder.resolve("npp/session.xml"), """
                <NotepadPlus><File filename="Sums" lang="Python" backupFilePath="C:\\new 1@2023-01-02_030405"/></NotepadPlus>""");
        try (Scrawl scrawl = new Scrawl(folder)) {
            Run first = scrawl.run("import", "notepad++", "npp");
            assertThat(first.status()).isEqualTo(1);
            assertThat(first.err()).contains("new 2@2023-01-02_030406", "Imported 1 note");
            assertThat(first.out().strip()).contains("2023-01-02_030405-").endsWith(".py");
            assertThat(Files.readString(Path.of(first.out().strip()))).isEqualTo("x = 1\r\n");
            assertThat(scrawl.run("list", "--json").ok()).contains("\"title\":\"Sums\"", "\"language\":\"python\"");

            Run second = scrawl.run("import", "notepad++", "npp");
            assertThat(second.out()).isEmpty();
            assertThat(second.err()).contains("1 already here");
        }
    }

    @Test
    void forgettingErasesTheHashOfThatNoteAlone() throws IOException {
        Path source = Files.createDirectory(folder.resolve("source"));
        for (String name : List.of("kept", "pin", "secret")) {
            Files.writeString(source.resolve(name + ".txt"), "text of " + name);
        }
        try (Scrawl scrawl = new Scrawl(folder)) {
            scrawl.run("import", "folder", "source").ok();
            Path ledger = scrawl.home().data().resolve("imported");
            List<String> hashes = Files.readString(ledger).strip().lines().toList();
            assertThat(hashes).hasSize(3);

            scrawl.run("forget", "pin", "--yes", "--history-only").ok();
            scrawl.run("forget", "secret", "--yes").ok();

            assertThat(Files.readString(ledger).strip()).isEqualTo(hashes.getFirst());
            assertThat(scrawl.run("import", "folder", "source", "--dry-run").ok())
                    .doesNotContain("kept");
        }
    }

    @Test
    void theBarOffersWhatItFinds() throws IOException {
        Path backups = Files.createDirectories(folder.resolve(".config/Code/Backups/1/untitled"));
        Files.writeString(backups.resolve("a"), "untitled:Untitled-1\nrescued");
        try (Bench bench = new Bench(folder.resolve("home"))) {
            bench.act(() -> new Importing(bench.window(), Map.of("HOME", folder.toString())).offer());
            eventually(() -> bench.robot().clickOn("Import"));
            eventually(() -> bench.robot().clickOn("Open as Tabs"));
            eventually(() -> assertThat(bench.text()).isEqualTo("rescued"));
        }
    }
}
