package dev.scrawl.storage.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.storage.api.Document;
import dev.scrawl.storage.api.DocumentInfo;
import dev.scrawl.storage.api.Session.SavedTab;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every store that a released version wrote must open with all that is in it. */
class FixtureTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = "v1")
    void opens(String version) throws IOException {
        Path home = folder.resolve("home");
        TypistRun.copy(
                Path.of(System.getProperty("scrawl.checkout"), "storage/src/test/resources/stores", version), home);
        try (TestHome at = new TestHome(home)) {
            assertThat(at.store.health().check(false)).isEmpty();
            at.rescan();
            assertThat(at.titles()).containsExactlyInAnyOrder("Typed 語", "Named", "Grüße, äöü");

            Document typed = at.open(at.store.find("Typed 語", home).orElseThrow());
            assertThat(at.revisions(typed.id()))
                    .containsExactly("Typed 語\none", "Typed 語\none\ntwo\nthree", "Typed 語\none\ntwo");
            assertThat(typed.attachment("example")).contains("attached");
            assertThat(at.store.session().tabs()).containsExactly(new SavedTab("tab-1", typed.id(), "{}"));
            assertThat(at.store.session().value("example")).contains("value");
            typed.redo();
            assertThat(typed.text()).hasToString("Typed 語\none\ntwo\nthree");

            DocumentInfo named = at.store.find("Named", home).orElseThrow();
            assertThat(named.pinned() && named.named() && named.languageChosen())
                    .isTrue();
            assertThat(named.project() + " " + named.language()).isEqualTo("work/api python");
            assertThat(at.revisions(named.id())).containsExactly("print(1)\r\n".repeat(100), "a\r\nb\nc\r");

            String trashed = at.store.library().trashed().getFirst().id();
            assertThat(at.store.library().restore(trashed).path()).hasContent("Trashed");

            Document file = at.store.openFile(home.resolve("notes/.files/ordinary.txt"));
            assertThat(file.text()).hasToString("saved\nunsaved");
            assertThat(file.savedText()).hasToString("saved\n");
            assertThat(at.notices).isEmpty();
        }
    }
}
