package dev.scrawl.storage.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scrawl.model.json.Json;
import dev.scrawl.model.settings.Settings;
import dev.scrawl.storage.home.Home;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class NoteSettingsTest {
    private static final Home HOME = Home.under(Path.of("/portable"));
    private static final Map<String, String> ENVIRONMENT = Map.of("HOME", "/home/me", "SYNC", "/sync$1");

    @Test
    void theFirstMappingThatMatchesWithItsCaseWins() {
        Settings settings = Settings.DEFAULTS.with(Json.parseObject("""
                {"default_extension": ".log", "project_mappings": [
                  {"match": "Work", "path": "work/"}, {"match": "Work/api", "path": "api"}]}"""));

        NoteDraft draft = NoteSettings.draft(HOME, settings, "/src/Work/api");
        assertThat(draft.project()).isEqualTo("work");
        assertThat(draft.extension()).isEqualTo("log");
        assertThat(draft.baseDir()).isEqualTo(HOME.notes());
        assertThat(NoteSettings.draft(HOME, settings, "/src/work").project()).isEqualTo("unsorted");
    }

    @Test
    void theBaseDirExpands() {
        assertThat(NoteSettings.expand("~/notes", ENVIRONMENT)).hasToString("/home/me/notes");
        assertThat(NoteSettings.expand("notes", ENVIRONMENT)).hasToString("/home/me/notes");
        assertThat(NoteSettings.expand("/u/%username%", ENVIRONMENT))
                .hasToString("/u/" + System.getProperty("user.name"));
        assertThat(NoteSettings.expand("$SYNC${SYNC}%SYNC%", ENVIRONMENT)).hasToString("/sync$1/sync$1/sync$1");
        assertThatThrownBy(() -> NoteSettings.expand("$TYPO/notes", ENVIRONMENT))
                .hasMessageContaining("TYPO is not set");
    }

    @Test
    void anExtensionCannotEndInADotWhichWindowsWouldDrop() {
        assertThat(NoteNames.extension("d.ts")).isEqualTo("d.ts");
        assertThatThrownBy(() -> NoteNames.extension("md.")).hasMessageContaining("cannot be a file extension");
    }

    @Test
    void aMappingOutOfTheTreeIsAMistakeInTheSettings() {
        assertThatThrownBy(() ->
                        NoteSettings.PROJECT_MAPPINGS.read(Json.parse("[{\"match\": \"a\", \"path\": \"../b\"}]")))
                .hasMessageContaining("cannot be a project");
    }
}
