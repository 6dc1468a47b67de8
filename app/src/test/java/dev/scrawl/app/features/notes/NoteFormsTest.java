package dev.scrawl.app.features.notes;

import static dev.scrawl.app.features.notes.Forms.objects;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NoteFormsTest {
    @TempDir
    Path folder;

    private Forms scrawl;

    @BeforeEach
    void prepare() {
        scrawl = new Forms(folder);
    }

    @Test
    void aNewNoteHasTheFilesBytesAndIsListedAndShown() throws IOException {
        Path source = Files.writeString(folder.resolve("a.py"), "# Grüße, äöü\r\nx = 1\n", ISO_8859_1);
        Path first = scrawl.run("new", "a.py", "--project", "work").path();
        Path second = scrawl.pipe("{}", "new", "--title", "Data", "--language", "json")
                .path();

        assertThat(first)
                .hasSameBinaryContentAs(source)
                .hasExtension("py")
                .startsWith(scrawl.home().notes().resolve("work"));
        assertThat(scrawl.run("show", folder.relativize(first).toString()).ok()).isEqualTo("# Grüße, äöü\r\nx = 1\n");
        List<Map<String, Object>> notes = objects(scrawl.run("list", "--json").ok());
        assertThat(notes).map(note -> note.get("title")).containsExactly("Data", "# Grüße, äöü");
        assertThat(notes.getFirst())
                .containsAllEntriesOf(
                        Map.of("path", second.toString(), "project", "unsorted", "language", "json", "open", false));
        assertThat(Instant.parse((String) notes.getFirst().get("created")))
                .isEqualTo(Instant.parse((String) notes.getFirst().get("modified")));
        assertThat(scrawl.run("show", (String) notes.getFirst().get("id")).ok()).isEqualTo("{}");
    }

    @Test
    void appendingAddsWholeLinesInTheNotesOwnEndings() {
        scrawl.pipe("todo\r\n- buy milk and tea", "write", "Todo").ok();
        scrawl.run("append", "Todo", "- buy milk", "--unless-present").ok();
        scrawl.run("append", "Todo", "- buy milk", "--unless-present").ok();
        scrawl.run("append", "Todo", "-umm, later").ok();
        scrawl.run("append", "Todo", "--", "--help").ok();
        Path file = scrawl.pipe("a\nb\n", "append", "Todo").path();

        assertThat(file)
                .content()
                .isEqualTo("todo\r\n- buy milk and tea\r\n- buy milk\r\n-umm, later\r\n--help\r\na\r\nb\r\n");
        assertThat(scrawl.run("append", "Todo", "--unless-presnt").fails(2)).contains("Unknown option");
        assertThat(objects(scrawl.run("history", "Todo", "--json").ok())).hasSize(5);
    }

    @Test
    void appendingAnEmptyTextAddsAnEmptyLineButEmptyInputNothing() {
        scrawl.run("append", "Log", "a").ok();
        scrawl.run("append", "Log", "").ok();
        scrawl.pipe("", "append", "Log").ok();

        assertThat(scrawl.run("show", "Log").ok()).isEqualTo("a\n\n");
    }

    @Test
    void aPrintedPathFindsItsNoteAfterARenameAndNeverBecomesATitle() throws IOException {
        Path printed = scrawl.pipe("a\n", "new").path();
        Path renamed = Files.move(printed, Path.of(printed.toString().replaceFirst("txt$", "md")));
        scrawl.run("list").ok();

        assertThat(scrawl.run("append", printed.toString(), "b").path()).isEqualTo(renamed);
        assertThat(scrawl.run("show", printed.toString()).ok()).isEqualTo("a\nb\n");

        scrawl.run("forget", printed.toString(), "--yes").ok();
        assertThat(scrawl.run("append", printed.toString(), "c").fails(1)).contains("no note at");
        assertThat(scrawl.run("list").ok()).isEmpty();
    }

    @Test
    void aMistakeInTheSettingsIsNamedAndTheNoteIsStillMade() throws IOException {
        Path settings = Files.createDirectories(scrawl.home().config()).resolve("settings.json");
        Files.writeString(settings, "{\"some_plugin\": 1}");
        assertThat(scrawl.pipe("a", "new").err()).isEmpty();

        Files.writeString(settings, "{\n\"default_extension\": 3}");
        Forms.Result made = scrawl.pipe("b", "new");
        assertThat(made.path()).hasExtension("txt").hasContent("b");
        assertThat(made.err()).hasLineCount(1).contains("settings.json:2", "default_extension");
    }

    @Test
    void writingKeepsTheTitleAndTheOldTextsByNumberAndTime() {
        Path file = scrawl.pipe("Plan\none", "new").path();
        assertThat(scrawl.pipe("two\r\n", "write", "Plan").path()).isEqualTo(file);
        assertThat(scrawl.pipe("three", "write", "Plan", "-").path()).isEqualTo(file);

        List<Map<String, Object>> history =
                objects(scrawl.run("history", "Plan", "--json").ok());
        assertThat(history).map(revision -> revision.get("length")).containsExactly(8L, 4L, 5L);
        assertThat(scrawl.run("show", "Plan", "--revision", "1").ok()).isEqualTo("Plan\none");
        assertThat(scrawl.run("show", "Plan", "--at", (String) history.get(1).get("time"))
                        .ok())
                .isEqualTo("two\r\n");
        assertThat(scrawl.run("show", "Plan", "--at", "2001-01-01").fails(1)).contains("it has 1 to 3");
        assertThat(scrawl.run("show", "Plan", "--revision", "4").fails(1)).contains("no revision 4");
    }

    @Test
    void filesOfOtherProgramsAreNotesToEveryForm() throws IOException {
        Path file =
                Files.writeString(Files.createDirectories(scrawl.home().notes()).resolve("a"), "Synced\n");
        assertThat(scrawl.run("append", "Synced", "more").path()).isEqualTo(file);
        Files.writeString(file, "Renamed\n");

        assertThat(scrawl.run("show", "Renamed").ok()).isEqualTo("Renamed\n");
        assertThat(scrawl.run("show", "Renamed", "--revision", "2").ok()).isEqualTo("Synced\nmore\n");
    }

    @Test
    void badInputIsRefusedInOneLineAndLeavesNoNote() throws IOException {
        Files.write(folder.resolve("binary"), new byte[] {1, 0, 0, 0, 2, 3, 0, 0, 0});
        Files.writeString(folder.resolve("plain.txt"), "text");

        assertThat(scrawl.run("new", "binary").fails(2)).contains("binary");
        assertThat(scrawl.run("new", "absent").fails(2)).contains("no such file");
        assertThat(scrawl.run("new", "--project", "../out").fails(2)).contains("cannot be a project");
        assertThat(scrawl.run("new", "--language", "klingon").fails(2)).contains("klingon");
        assertThat(scrawl.run("append", " ", "x").fails(2)).contains("name is empty");
        assertThat(scrawl.run("append", "./plain.txt", "x").fails(2)).contains("not a note");
        assertThat(scrawl.run("show", "x", "--at", "teatime").fails(2)).contains("not a time");
        assertThat(scrawl.run("history", "nothing").fails(1)).contains("no note");
        assertThat(scrawl.run("list", "--json").ok()).isEqualTo("[]\n");
        assertThat(scrawl.run("append", "../../title", "x").path())
                .startsWith(scrawl.home().notes());
    }

    @Test
    void aNoteThatCannotBeWrittenIsKeptAndWrittenLater() throws IOException {
        Files.createDirectories(folder.resolve("home"));
        Files.writeString(scrawl.home().notes(), "in the way");
        assertThat(scrawl.run("append", "Log", "one").fails(2)).contains("not a folder", "safe in the journal");
        assertThat(scrawl.run("append", "Log", "two").fails(2)).contains("not a folder", "safe in the journal");
        Files.delete(scrawl.home().notes());

        assertThat(Path.of((String)
                        objects(scrawl.run("list", "--json").ok()).getFirst().get("path")))
                .hasContent("one\ntwo\n");
    }

    @Test
    void theTrashGivesANoteBack() {
        Path file = scrawl.pipe("Old", "new").path();
        scrawl.run("trash", "Old").ok();
        assertThat(file).doesNotExist();
        assertThat(scrawl.run("list").ok()).isEmpty();
        assertThat(scrawl.run("list", "--trash").ok()).endsWith("unsorted  Old\n");
        assertThat(scrawl.run("append", file.toString(), "x").fails(2)).contains("is in the trash");

        assertThat(scrawl.run("restore", "Old").path()).isEqualTo(file).hasContent("Old");
        assertThat(scrawl.run("restore", "Old").fails(1)).contains("not in the trash");
    }

    @Test
    void forgettingNeedsConsentAndOneNoteAndLeavesNoByte() throws IOException {
        Path first = scrawl.pipe("Login\nzebrafish42", "new").path();
        Path second = scrawl.pipe("Login\nquokka77", "new").path();
        scrawl.pipe("Login\nchanged", "write", second.toString()).ok();
        assertThat(scrawl.run("search", "zebrafish42").ok()).contains(first.toString());
        assertThat(scrawl.run("search", "quokka77").ok()).contains(second.toString());
        assertThat(scrawl.run("forget", first.toString()).fails(2)).contains("--yes");
        assertThat(scrawl.run("forget", "Login", "--yes").fails(2)).contains("2 notes have that title");
        assertThat(allBytes()).contains("zebrafish42", "quokka77");

        scrawl.run("forget", first.toString(), "--yes").ok();
        scrawl.run("forget", "Login", "--yes", "--history-only").ok();

        assertThat(allBytes().contains("zebrafish42") || allBytes().contains("quokka77"))
                .isFalse();
        assertThat(scrawl.run("search", "zebrafish42").status()).isEqualTo(1);
        assertThat(scrawl.run("search", "quokka77").status()).isEqualTo(1);
        assertThat(scrawl.run("show", "Login").ok()).isEqualTo("Login\nchanged");
    }

    @Test
    void theDoctorReportsAndRepairsTreeIndexAndDatabase() throws IOException {
        Path lost = scrawl.pipe("lost text", "new").path();
        scrawl.run("search", "lost").ok();
        assertThat(scrawl.run("doctor").ok()).contains("agree");
        Files.delete(lost);
        for (Path file : filesIn(scrawl.home().cache().resolve("index"))) {
            Files.writeString(file, "damaged");
        }

        Forms.Result report = scrawl.run("doctor");
        assertThat(report.status()).isEqualTo(1);
        assertThat(report.out()).contains("problem: A note's file is missing: " + lost, "index");
        assertThat(scrawl.run("doctor", "--repair").ok()).contains("repaired: A note's file is missing");
        assertThat(lost).hasContent("lost text");
        assertThat(scrawl.run("doctor").ok()).contains("agree");

        Files.writeString(scrawl.home().data().resolve("scrawl.db"), "damaged");
        assertThat(scrawl.run("doctor", "--repair").ok()).contains("set aside");
        assertThat(scrawl.run("search", "lost").ok()).contains("lost text");
    }

    private String allBytes() throws IOException {
        StringBuilder all = new StringBuilder();
        for (Path file : filesIn(folder)) {
            all.append(Files.readString(file, ISO_8859_1));
        }
        return all.toString();
    }

    private static List<Path> filesIn(Path root) throws IOException {
        try (Stream<Path> all = Files.walk(root)) {
            return all.filter(Files::isRegularFile).toList();
        }
    }
}
