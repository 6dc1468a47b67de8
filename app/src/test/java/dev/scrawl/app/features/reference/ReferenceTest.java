package dev.scrawl.app.features.reference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.app.features.keys.Bindings;
import dev.scrawl.app.testing.Run;
import dev.scrawl.app.testing.Scrawl;
import dev.scrawl.app.workbench.Catalog;
import dev.scrawl.model.json.Json;
import dev.scrawl.model.json.JsonBinding;
import dev.scrawl.model.keymap.Keymap;
import dev.scrawl.model.keymap.Platform;
import dev.scrawl.model.reference.ReferenceListings;
import dev.scrawl.storage.config.SchemaCheck;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReferenceTest {
    private static final Catalog CATALOG = Catalog.load();

    @TempDir
    Path folder;

    @Test
    void theGeneratedFilesAreUpToDate() throws IOException {
        Path checkout = Path.of(System.getProperty("scrawl.checkout"));
        for (Map.Entry<String, String> file : Reference.files(CATALOG).entrySet()) {
            Path path = checkout.resolve(file.getKey());
            assertThat(Files.exists(path) && Files.readString(path).equals(file.getValue()))
                    .as("%s is stale; run ./scrawl reference .", file.getKey())
                    .isTrue();
        }
    }

    @Test
    void theListedDefaultsAreValidAsAUsersFiles() throws IOException {
        String settings = ReferenceListings.settings(CATALOG.declaredSettings());
        Keymap defaults = Bindings.defaults(CATALOG, Platform.LINUX);
        String keymap = ReferenceListings.commands(CATALOG.commands(), defaults);
        Map<String, Object> values = Json.parseObject(settings);

        assertThat(CATALOG.declaredSettings())
                .allSatisfy(setting -> assertThat((Object) setting.read(values.get(setting.name())))
                        .isEqualTo(setting.fallback()));
        assertThat(Keymap.parse(keymap, Platform.LINUX).bindings())
                .containsExactlyInAnyOrderElementsOf(defaults.bindings());
        assertThat(new SchemaCheck(SchemaFile.SETTINGS.schema(CATALOG))
                        .mistakesIn(Files.writeString(folder.resolve("s"), settings)))
                .isEmpty();
        assertThat(new SchemaCheck(SchemaFile.KEYMAP.schema(CATALOG))
                        .mistakesIn(Files.writeString(folder.resolve("k"), keymap)))
                .isEmpty();
    }

    @Test
    void theCommandLineListsCommandsAndMistakes() throws IOException {
        try (Scrawl scrawl = new Scrawl(folder)) {
            Path config = scrawl.home().config();
            scrawl.settings("{\n\"tab_size\": \"wide\"}");
            Files.writeString(config.resolve("Default.sublime-keymap"), """
                    [{"keys": ["f7"], "command": "upper_case"},
                     {"keys": ["f8"], "command": "emmet"}]""");
            Files.writeString(
                    Files.createDirectories(config.resolve("builds")).resolve("a.sublime-build"),
                    "{\"cmd\": \"make\", \"target\": \"x\",\n\"env\": 3}");
            Files.writeString(
                    Files.createDirectories(config.resolve("commands")).resolve("a.json"),
                    "[{\"caption\": \"A\", \"keys\": \"f7\",\n\n\"shel_cmd\": \"ls\"}]");

            assertThat(JsonBinding.array(
                            Json.parse(scrawl.run("commands", "--json").ok())))
                    .map(JsonBinding::object)
                    .filteredOn(command -> command.get("name").equals("upper_case"))
                    .singleElement()
                    .asString()
                    .contains("Upper Case", "F7", "needs_window=false");
            Run check = scrawl.run("check-config");
            assertThat(check.status()).isEqualTo(1);
            assertThat(check.out().lines())
                    .satisfiesExactly(
                            line -> assertThat(line).contains("a.sublime-build:2: \"env\""),
                            line -> assertThat(line).contains("a.json:3:", "shel_cmd"),
                            line -> assertThat(line).contains("settings.json:2: \"tab_size\""),
                            line -> assertThat(line)
                                    .endsWith("Default.sublime-keymap:2: unknown command \"emmet\" (ignored)"));
        }
    }
}
