package dev.scrawl.storage.tree;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MountsTest {
    @ParameterizedTest
    @CsvSource({"nfs4, true", "cifs, true", "fuse.sshfs, true", "ext4, false", "fuseblk, false", "NTFS, false"})
    void aShareIsKnownByItsType(String type, boolean expected) {
        assertThat(Mounts.isShare(type)).isEqualTo(expected);
    }
}
