package dev.scrawl.storage.store;

import static dev.scrawl.storage.store.TestHome.await;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.storage.api.Document;
import dev.scrawl.storage.api.DocumentInfo;
import org.junit.jupiter.api.Test;

/** A note leaves memory when it is closed, and is a new object when it is opened again. */
class ReopeningTest extends HomeTestBase {
    @Test
    void aNoteThatHasLeftMemoryTakesNoLaterEditsForAnotherPrograms() {
        DocumentInfo note = at.add("log");
        Document first = at.open(note);
        at.type(first, " one");
        first.save().join();
        first.release();
        await("the note to leave memory", () -> {
            Document again = at.open(note);
            again.release();
            return !again.equals(first);
        });
        Document second = at.open(note);
        for (String word : new String[] {" two", " three"}) {
            at.type(second, word);
            second.save().join();
        }

        // This stands for the write that its edit had scheduled, which looks at the file first.
        first.save().join();
        assertThat(at.notices).isEmpty();
        at.restart();
        assertThat(at.revisions(note.id())).containsExactly("log", "log one", "log one two", "log one two three");
    }
}
