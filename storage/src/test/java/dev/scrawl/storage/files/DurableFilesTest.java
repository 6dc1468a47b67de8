package dev.scrawl.storage.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scrawl.storage.files.DurableFiles.Access;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "checks POSIX permissions and links")
class DurableFilesTest {
    private static final byte[] NEW = "new".getBytes(UTF_8);

    @TempDir
    Path folder;

    @Test
    void savingKeepsPermissionsAndLeavesNothingBehind() throws IOException {
        Path script = Files.writeString(folder.resolve("run.sh"), "a longer old text");
        Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwxrw---x"));
        DurableFiles.saveInPlace(script, NEW);
        assertThat(script).hasBinaryContent(NEW);
        assertThat(mode(script)).isEqualTo("rwxrw---x");
        assertThat(folder.toFile().list()).containsExactly("run.sh");
    }

    @Test
    void savingWritesThroughSymbolicLinksEvenDanglingOnes() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("target"));
        DurableFiles.saveInPlace(link, "first".getBytes(UTF_8));
        DurableFiles.saveInPlace(link, NEW);
        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve("target")).hasBinaryContent(NEW);
    }

    @Test
    void savingKeepsHardLinks() throws IOException {
        Path one = Files.writeString(folder.resolve("one"), "old");
        Path two = Files.createLink(folder.resolve("two"), one);
        for (String text : new String[] {"a longer text", "tiny"}) {
            DurableFiles.saveInPlace(one, text.getBytes(UTF_8));
            assertThat(two).hasContent(text);
        }
    }

    @Test
    void savingRefusesLoopsAndFolders() throws IOException {
        Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
        assertThatThrownBy(() -> DurableFiles.saveInPlace(loop, NEW)).hasMessageContaining("form a loop");
        assertThatThrownBy(() -> DurableFiles.saveInPlace(folder, NEW)).hasMessageContaining("not a regular file");
    }

    @Test
    void creatingIsPrivateAndNeverOverwrites() throws IOException {
        Path day = folder.resolve("2026/01");
        DurableFiles.createFolders(day, Access.PRIVATE);
        Path note = day.resolve("note");
        DurableFiles.create(note, NEW, Access.PRIVATE);
        assertThatThrownBy(() -> DurableFiles.create(note, new byte[0], Access.PRIVATE))
                .isInstanceOf(FileAlreadyExistsException.class);
        assertThat(note).hasBinaryContent(NEW);
        assertThat(mode(note)).isEqualTo("rw-------");
        assertThat(mode(folder.resolve("2026"))).isEqualTo("rwx------");
        assertThat(day.toFile().list()).containsExactly("note");
    }

    private static String mode(Path path) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
    }
}
