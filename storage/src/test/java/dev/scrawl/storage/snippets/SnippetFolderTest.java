package dev.scrawl.storage.snippets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.model.editing.snippets.NamedSnippet;
import dev.scrawl.model.editing.snippets.SnippetFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SnippetFolderTest {
    @TempDir
    Path config;

    @Test
    void savingNeverOverwritesAndStaysInTheFolder() {
        SnippetFolder snippets = SnippetFolder.in(config);
        assertThat(snippets.load().snippets()).isEmpty();
        assertThat(snippets.save("one", "../a", "")).isEqualTo(snippets.folder().resolve("a.sublime-snippet"));
        assertThat(snippets.save("two", "a", "")).isEqualTo(snippets.folder().resolve("a-2.sublime-snippet"));
        assertThat(snippets.load().snippets()).flatMap(NamedSnippet::triggers).containsExactlyInAnyOrder("../a", "a");
    }

    @Test
    void aBrokenFileSparesTheOthersInAnyEncodingAndFolder() throws IOException {
        Path deeper = Files.createDirectories(config.resolve("snippets/python"));
        Files.writeString(
                deeper.resolve("a.sublime-snippet"),
                "\uFEFF<?xml version=\"1.0\" encoding=\"UTF-16\"?>\r\n<snippet><content>a</content><description>é</description></snippet>",
                StandardCharsets.UTF_16LE);
        Files.writeString(deeper.resolve("broken.json"), "{\n\"a\" 1}");
        Files.writeString(deeper.resolve("README.md"), "not a snippet");
        SnippetFile loaded = SnippetFolder.in(config).load();
        assertThat(loaded.snippets()).map(NamedSnippet::name).containsExactly("é");
        assertThat(loaded.mistakes()).singleElement().asString().contains("broken.json:2: ");
    }
}
