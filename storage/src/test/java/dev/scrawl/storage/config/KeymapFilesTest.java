package dev.scrawl.storage.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.model.json.Mistake;
import dev.scrawl.model.keymap.Platform;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeymapFilesTest {
    @TempDir
    Path folder;

    private static String binding(String command) {
        return "[{\"keys\": [\"f1\"], \"command\": \"" + command + "\"}]";
    }

    @Test
    void readsThisPlatformsFilesWeakestFirst() throws IOException {
        List<String> wanted = List.of(
                "Default.sublime-keymap", "Default (Linux).sublime-keymap", "keymap.json", "keymap (Linux).json");
        for (String name : wanted) {
            Files.writeString(folder.resolve(name), binding(name), StandardCharsets.UTF_16);
        }
        for (String name : List.of(
                "Default (OSX).sublime-keymap", "keymap (Windows).json", "settings.json", ".#a.sublime-keymap")) {
            Files.writeString(folder.resolve(name), binding(name));
        }
        KeymapFiles files = new KeymapFiles(folder, Platform.LINUX);
        files.reload(_ -> {});

        assertThat(files.bindings()).map(binding -> binding.call().name()).isEqualTo(wanted);
    }

    @Test
    void aFileThatBreaksKeepsItsBindings() throws IOException {
        Path file = Files.writeString(folder.resolve("keymap.json"), binding("good"));
        KeymapFiles files = new KeymapFiles(folder, Platform.LINUX);
        files.reload(_ -> {});
        Files.writeString(file, "[\n{\"keys\": ");
        files.reload(_ -> {});
        files.reload(_ -> {});

        assertThat(files.bindings()).map(binding -> binding.call().name()).containsExactly("good");
        assertThat(files.mistakes()).map(Mistake::line).containsExactly(2);
    }
}
