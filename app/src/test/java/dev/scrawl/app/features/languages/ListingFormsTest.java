package dev.scrawl.app.features.languages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.app.testing.Run;
import dev.scrawl.app.testing.Scrawl;
import dev.scrawl.model.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ListingFormsTest {
    @TempDir
    Path folder;

    @Test
    void tokensHaveUtf16OffsetsWithinEachLine() throws IOException {
        Files.writeString(folder.resolve("a.py"), "#😀\r\n\r\nx");
        try (Scrawl scrawl = new Scrawl(folder)) {
            assertThat(Json.parse(scrawl.run("tokens", "a.py", "--json").out())).isEqualTo(Json.parse("""
                    [[{"start": 0, "end": 1, "scopes":
                        ["source.python", "comment.line.number-sign.python", "punctuation.definition.comment.python"]},
                      {"start": 1, "end": 3, "scopes": ["source.python", "comment.line.number-sign.python"]}],
                     [],
                     [{"start": 0, "end": 1, "scopes": ["source.python"]}]]"""));
            Run unknown = scrawl.run("tokens", "a.py", "--language", "klingon");
            assertThat(unknown.status()).isEqualTo(2);
            assertThat(unknown.err()).contains("no language \"klingon\"").hasLineCount(1);
        }
    }

    @Test
    void colouringTellsOfAGrammarOrSettingThatItPassedOver() throws IOException {
        Files.writeString(folder.resolve("a.zz"), "word");
        try (Scrawl scrawl = new Scrawl(folder)) {
            assertThat(scrawl.run("export", "a.zz").err()).isEmpty();
            Path config = Files.createDirectories(scrawl.home().config());
            Files.writeString(config.resolve("zz.tmLanguage.json"), "{\"scopeName\": ");
            for (String form : List.of("tokens", "export")) {
                Run run = scrawl.run(form, "a.zz");
                assertThat(run.status()).isZero();
                assertThat(run.out()).contains("word");
                assertThat(run.err()).contains("zz.tmLanguage.json").hasLineCount(1);
            }
            Files.delete(config.resolve("zz.tmLanguage.json"));
            Files.writeString(config.resolve("settings.json"), "{\"tab_size\": \"wide\", \"font_size\": 12}");
            Run run = scrawl.run("export", "a.zz");
            assertThat(run.status()).isZero();
            assertThat(run.err()).contains("settings.json:1", "tab_size").hasLineCount(1);
        }
    }

    @Test
    void listsNamesAndTellsOfAFaultyFile() throws IOException {
        try (Scrawl scrawl = new Scrawl(folder)) {
            Files.writeString(Files.createDirectories(scrawl.home().config()).resolve("torn.tmTheme"), "<plist><dict>");
            assertThat(scrawl.run("languages").out().lines()).hasSize(248).contains("python", "text");
            Run themes = scrawl.run("themes");
            assertThat(themes.out().lines()).hasSize(60).contains("github-light");
            assertThat(themes.err()).contains("torn.tmTheme: line 1").hasLineCount(1);
            assertThat(themes.status()).isEqualTo(1);
        }
    }
}
