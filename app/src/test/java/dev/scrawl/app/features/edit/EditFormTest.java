package dev.scrawl.app.features.edit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.app.testing.Scrawl;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditFormTest {
    @TempDir
    Path folder;

    @Test
    void editsAndSavesInTheFilesOwnFormatWithItsSaveRules() throws IOException {
        Path file = Files.writeString(folder.resolve("a.py"), "\uFEFFé = 1  \r\nb = 2\r\n", StandardCharsets.UTF_16LE);
        try (Scrawl scrawl = new Scrawl(folder)) {
            scrawl.settings("{\"trailing_spaces_trim_on_save\": true}");
            scrawl.run("edit", "a.py", "--command", "find_next {\"pattern\": \"b\"}", "--command", "toggle_comment")
                    .ok();
        }
        assertThat(Files.readString(file, StandardCharsets.UTF_16LE)).isEqualTo("\uFEFFé = 1\r\n# b = 2\r\n");
    }

    @Test
    void aCommandThatSavesIsLeftToTheFormsOwnSave() throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), "a  \n");
        try (Scrawl scrawl = new Scrawl(folder)) {
            scrawl.settings("{\"trailing_spaces_save_after_trim\": true}");
            assertThat(scrawl.run("edit", "a.txt", "--stdout", "--command", "delete_trailing_spaces")
                            .ok())
                    .isEqualTo("a\n");
            assertThat(file).content().isEqualTo("a  \n");
            scrawl.run("edit", "a.txt", "--command", "delete_trailing_spaces", "--command", "save")
                    .ok();
        }
        assertThat(file).content().isEqualTo("a\n");
    }

    @Test
    void printedLinesKeepTheirOwnEndings() throws IOException {
        Files.writeString(folder.resolve("a.txt"), "a\nb\r\nc\nd\n");
        try (Scrawl scrawl = new Scrawl(folder)) {
            assertThat(scrawl.run("edit", "a.txt", "--stdout", "--command", "delete_line")
                            .ok())
                    .isEqualTo("b\r\nc\nd\n");
        }
    }

    @Test
    void takesTheSettingsOfTheProjectThatIsNamedOrThatTheFileWouldOpenIn() throws IOException {
        Files.writeString(folder.resolve("p.sublime-project"), """
                {"folders": [{"path": "src"}], "settings": {"trailing_spaces_trim_on_save": true}}""");
        Files.writeString(Files.createDirectory(folder.resolve("src")).resolve("in.txt"), "a  \n");
        Files.writeString(folder.resolve("out.txt"), "a  \n");
        try (Scrawl scrawl = new Scrawl(folder)) {
            assertThat(scrawl.run("edit", "out.txt", "--stdout", "--project", "p.sublime-project")
                            .ok())
                    .isEqualTo("a\n");
            assertThat(scrawl.run("edit", "out.txt", "--project", "none").fails(2))
                    .contains("none");

            Process window = scrawl.openWindow();
            scrawl.run("p.sublime-project").ok();
            assertThat(scrawl.run("edit", "src/in.txt", "--stdout").ok()).isEqualTo("a\n");
            assertThat(scrawl.run("edit", "out.txt", "--stdout").ok()).isEqualTo("a  \n");
            scrawl.run("--command", "exit").ok();
            window.onExit().join();
            assertThat(scrawl.run("edit", "src/in.txt", "--stdout").ok()).isEqualTo("a\n");
        }
    }

    @Test
    void aRunThatFailsLeavesNothingBehind() throws IOException {
        byte[] latin = "café crème brûlée\n".getBytes(StandardCharsets.ISO_8859_1);
        Path file = Files.write(folder.resolve("a.txt"), latin);
        try (Scrawl scrawl = new Scrawl(folder)) {
            assertThat(scrawl.run(
                                    "edit",
                                    "a.txt",
                                    "--command",
                                    "delete_line",
                                    "--command",
                                    "find_next {\"pattern\": \"tea\"}")
                            .fails(1))
                    .contains("No match");
            assertThat(scrawl.run("edit", "a.txt", "--command", "show_panel").fails(2))
                    .contains("needs a window");
            scrawl.run("edit", "a.txt", "--command", "insert {\"characters\": \"\\u6f22\"}")
                    .fails(2);
            assertThat(scrawl.run("edit", "a.txt", "--stdout", "--command", "upper_case")
                            .ok())
                    .isEqualTo("CAFÉ crème brûlée\n");
        }
        assertThat(file).hasBinaryContent(latin);
    }

    @Test
    void pasteIsEscapedByTheRealGrammar() throws IOException {
        Files.writeString(folder.resolve("a.rs"), "f(\"@\", r\"@\");\n\"\"@\n");
        try (Scrawl scrawl = new Scrawl(folder)) {
            assertThat(scrawl.run(
                                    "edit",
                                    "a.rs",
                                    "--stdout",
                                    "--clipboard",
                                    "\\",
                                    "--command",
                                    "find_all {\"pattern\": \"@\"}",
                                    "--command",
                                    "left_delete",
                                    "--command",
                                    "paste_escaped")
                            .ok())
                    .isEqualTo("f(\"\\\\\", r\"\\\");\n\"\"\\\n");
        }
    }

    @Test
    void tagsAreClosedAndReindentedByTheRealGrammar() throws IOException {
        Files.writeString(folder.resolve("a.html"), "<div>\n<ul>\n<li>a<br>\n<li>b\n</ul>\n<pre>\n x\n</pre>\n");
        try (Scrawl scrawl = new Scrawl(folder)) {
            assertThat(scrawl.run(
                                    "edit",
                                    "a.html",
                                    "--stdout",
                                    "--command",
                                    "move_to {\"to\": \"eof\"}",
                                    "--command",
                                    "close_tag",
                                    "--command",
                                    "reindent {\"single_line\": false}")
                            .ok())
                    .isEqualTo("<div>\n\t<ul>\n\t\t<li>a<br>\n\t\t<li>b\n\t</ul>\n\t<pre>\n x\n</pre>\n</div>");
        }
    }
}
