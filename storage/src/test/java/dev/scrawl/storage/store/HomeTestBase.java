package dev.scrawl.storage.store;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test an open store in a folder of its own. */
abstract class HomeTestBase {
    @TempDir
    Path folder;

    TestHome at;

    @BeforeEach
    void openStore() {
        at = new TestHome(folder);
    }

    @AfterEach
    void closeStore() {
        at.close();
    }
}
