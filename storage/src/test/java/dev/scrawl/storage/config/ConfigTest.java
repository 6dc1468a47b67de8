package dev.scrawl.storage.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scrawl.model.error.Problem;
import dev.scrawl.model.json.Mistake;
import dev.scrawl.model.settings.Setting;
import dev.scrawl.model.settings.TextSettings;
import dev.scrawl.storage.home.Home;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConfigTest {
    record Mapping(String match, String path) {}

    private static final Setting<Integer> TAB = TextSettings.TAB_SIZE;
    private static final Setting<String> FACE = Setting.of("font_face", String.class, "mono", "");
    private static final Setting<List<Mapping>> MAPPINGS = Setting.listOf("mappings", Mapping.class, List.of(), "");

    @TempDir
    Path root;

    private final Semaphore heard = new Semaphore(0);

    private Config load() {
        return Config.load(Home.under(root), List.of(TAB, FACE, MAPPINGS));
    }

    private Path write(String name, String source) throws IOException {
        Path file = root.resolve("config").resolve(name).normalize();
        Files.createDirectories(file.getParent());
        return Files.writeString(file, source);
    }

    private Config watched() {
        Config config = load();
        config.onChange(heard::release);
        config.watch();
        return config;
    }

    private void await(BooleanSupplier condition) throws InterruptedException {
        while (!condition.getAsBoolean()) {
            assertThat(heard.tryAcquire(30, TimeUnit.SECONDS))
                    .as("a change is noticed")
                    .isTrue();
        }
    }

    @Test
    void layersGoFromDefaultThroughUserAndProjectToLanguage() throws IOException {
        assertThat(load().settings().get(TAB)).isEqualTo(4);
        assertThat(root).isEmptyDirectory();
        write("Preferences.sublime-settings", "{\"tab_size\": 1, \"font_face\": \"Hack\",}");
        write("settings.json", "// mine\n{\"tab_size\": 2}");
        write("C++.sublime-settings", "{\"tab_size\": 5}");
        write("python.settings.json", "{\"tab_size\": 6}");
        Config config = load();
        Map<String, Object> project = Map.of("tab_size", 3L);

        assertThat(config.settings().get(FACE)).isEqualTo("Hack");
        assertThat(config.settings().get(TAB)).isEqualTo(2);
        assertThat(config.settings(project, "text").get(TAB)).isEqualTo(3);
        assertThat(config.settings(project, "cpp").get(TAB)).isEqualTo(5);
        assertThat(config.settings(project, "python").get(TAB)).isEqualTo(6);
        assertThat(config.settings(project, "python")).isSameAs(config.settings(project, "python"));
        assertThat(config.settings(Map.of("tab_size", "wide"), "text").get(TAB)).isEqualTo(2);
    }

    @Test
    void aBadValueIsNamedAndKeepsItsLastGoodOneWhileOthersApply() throws IOException {
        write("settings.json", "{\"tab_size\": 2}");
        Config config = load();
        Path file = write("settings.json", """
                {
                  "tab_size": "wide",
                  "font_face": "Hack",
                  "mappings": [
                    {"match": "a", "path": "b"},
                    {"match": "c",
                     "path": 7}],
                  "tab_sise": 3,
                  "ignored_packages": []
                }""");
        config.reload();

        assertThat(config.settings().get(TAB)).isEqualTo(2);
        assertThat(config.settings().get(FACE)).isEqualTo("Hack");
        assertThat(config.mistakes())
                .containsExactly(
                        new Mistake(file.toString(), 2, "\"tab_size\": expected a number, not \"wide\"", false),
                        new Mistake(file.toString(), 7, "\"mappings\": \"path\": expected a string, not 7", false),
                        new Mistake(
                                file.toString(), 8, "\"tab_sise\": no such setting; did you mean \"tab_size\"?", false),
                        new Mistake(file.toString(), 9, "\"ignored_packages\": no such setting", true));
    }

    @Test
    void theLastGoodValuesOutliveARestart() throws IOException {
        write("settings.json", "{\"tab_size\": 2}");
        load();
        write("settings.json", "{\n\"tab_size\": 3\n\"font_face\": \"Hack\"}");
        Config config = load();

        assertThat(config.settings().get(TAB)).isEqualTo(2);
        assertThat(config.mistakes()).singleElement().asString().contains("settings.json:3:", "tab_size", "comma");
        assertThatThrownBy(() -> config.set("tab_size", 8))
                .isInstanceOf(Problem.class)
                .hasMessageContaining("settings.json:3");

        Files.delete(config.userFile());
        assertThat(load().settings().get(TAB)).isEqualTo(4);
    }

    @Test
    void aCommandThatReadsFewSettingsLeavesTheOthersLastGoodValuesAlone() throws IOException {
        write("settings.json", "{\"tab_size\": 2, \"font_face\": \"Hack\"}");
        load();
        write("settings.json", "{\"tab_size\": \"wide\", \"font_face\": \"Iosevka\"}");
        assertThat(Config.loadOnly(Home.under(root), List.of(FACE)).settings().get(FACE))
                .isEqualTo("Iosevka");
        write("settings.json", "{");

        assertThat(load().settings().get(TAB)).isEqualTo(2);
        assertThat(load().settings().get(FACE)).isEqualTo("Iosevka");
    }

    @Test
    void unicodeIsReadInAnyFormAndALegacyEncodingIsNotGuessed() throws IOException {
        String source = "{\r\n\"font_face\": \"Café\"}";
        Path file = write("settings.json", "\uFEFF" + source);
        assertThat(load().settings().get(FACE)).isEqualTo("Café");

        Files.writeString(file, source, StandardCharsets.UTF_16);
        load().set("tab_size", 2);
        assertThat(Files.readString(file, StandardCharsets.UTF_16)).contains("\"Café\",\r\n");

        Files.writeString(file, source.replace("é", "ë"), StandardCharsets.ISO_8859_1);
        assertThat(load().mistakes()).singleElement().asString().contains("settings.json:2:", "UTF-8");
        assertThat(load().settings().get(FACE)).isEqualTo("Café");
    }

    @Test
    void setKeepsCommentsAndRefusesBadValues() throws IOException {
        Path file = write("settings.json", "{\n\t// narrow\n\t\"tab_size\": 2 // really\n}\n");
        Config config = load();
        config.set("tab_size", 8);
        config.set("font_face", "Hack");

        assertThatThrownBy(() -> config.set("tab_size", 0)).hasMessageContaining("tab_size");
        assertThat(file).hasContent("{\n\t// narrow\n\t\"tab_size\": 8, // really\n\t\"font_face\": \"Hack\"\n}\n");
        assertThat(config.settings().get(TAB)).isEqualTo(8);
    }

    @Test
    void reloadsLiveThroughLinksAndForProjects() throws Exception {
        Path real = write("../dotfiles/scrawl.json", "{}");
        Path project = write("../work/a.sublime-project", "{\"folders\": [], \"settings\": {\"tab_size\": 3}}");
        Files.createSymbolicLink(Files.createDirectories(root.resolve("config")).resolve("settings.json"), real);
        try (Config config = watched()) {
            assertThat(config.projectLayer(project)).containsEntry("tab_size", 3L);
            Files.writeString(real, "{\"tab_size\": 7}");
            await(() -> config.settings().get(TAB) == 7);

            Files.writeString(project, "{\"settings\": {\n\"tab_size\": []}}");
            await(() -> !config.mistakes().isEmpty());
            assertThat(config.mistakes()).singleElement().asString().contains("a.sublime-project:2:", "tab_size");
            assertThat(config.projectLayer(project)).containsEntry("tab_size", 3L);

            config.set("tab_size", 5);
            assertThat(config.userFile()).isSymbolicLink();
            assertThat(real).hasContent("{\"tab_size\": 5}");
        }
    }

    @Test
    void goesOnWatchingAFolderThatIsReplaced() throws Exception {
        Path file = write("settings.json", "{\"tab_size\": 2}");
        try (Config config = watched()) {
            Files.delete(file);
            Files.delete(config.folder());
            await(() -> config.settings().get(TAB) == 4);
            write("settings.json", "{\"tab_size\": 3}");
            await(() -> config.settings().get(TAB) == 3);
            write("settings.json", "{\"tab_size\": 5}");
            await(() -> config.settings().get(TAB) == 5);
        }
    }

    @Test
    void hearsOfFilesInSubfolders() throws Exception {
        Path snippet = write("snippets/a.json", "{}");
        try (Config config = watched()) {
            Semaphore named = new Semaphore(0);
            config.onFilesChanged(files -> named.release(files.contains(snippet) ? 1 : 0));
            Files.writeString(snippet, "{ }");
            assertThat(named.tryAcquire(30, TimeUnit.SECONDS)).isTrue();
        }
    }
}
