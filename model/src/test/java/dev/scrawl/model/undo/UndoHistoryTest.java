package dev.scrawl.model.undo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.model.state.EditKind;
import dev.scrawl.model.text.ChangeSet;
import dev.scrawl.model.text.Selection;
import dev.scrawl.model.text.Text;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class UndoHistoryTest {
    private UndoHistory history = UndoHistory.EMPTY;
    private Text text = Text.EMPTY;
    private long millis;

    private void edit(int from, int to, String insert, EditKind kind) {
        ChangeSet changes = ChangeSet.of(from, to, insert);
        history = history.record(text, changes, Selection.at(to), Selection.at(from + insert.length()), kind, millis);
        text = changes.apply(text);
    }

    private void type(String keys) {
        keys.chars().forEach(key -> edit(text.length(), text.length(), Character.toString(key), EditKind.TYPING));
    }

    private String make(UndoHistory.Move move) {
        history = move.history();
        text = move.step().changes().apply(text);
        return text.toString();
    }

    private List<String> undoAll() {
        List<String> states = new ArrayList<>();
        while (history.done().size() > 0) {
            states.add(make(history.undo(text).orElseThrow()));
        }
        return states;
    }

    @Test
    void aRunEndsAtAPauseALineAMoveOrAnotherKind() {
        type("ab");
        millis += 1000;
        type("cd\nef");
        edit(0, 0, ">", EditKind.TYPING);
        edit(7, 8, "", EditKind.DELETING);
        edit(6, 7, "", EditKind.DELETING);
        edit(6, 6, "1", EditKind.OTHER);
        edit(7, 7, "2", EditKind.OTHER);

        assertThat(undoAll()).containsExactly(">abcd\n1", ">abcd\n", ">abcd\nef", "abcd\nef", "abcd", "ab", "");
    }

    @Test
    void redoReturnsTextAndCaretUntilThereIsANewEdit() {
        type("ab\ncd");
        undoAll();
        UndoHistory.Move redo = history.redo(text).orElseThrow();

        assertThat(make(redo)).isEqualTo("ab");
        assertThat(redo.step().to()).isEqualTo(Selection.at(2));
        type("x");
        assertThat(history.redo(text)).isEmpty();
        assertThat(undoAll()).containsExactly("ab", "");
    }

    @Test
    void aStackKnowsWhatItSharesAndKeepsTheNewestSteps() {
        type("a\nb");
        UndoStack earlier = history.done();
        type("c\n");
        assertThat(history.done().sharedWith(earlier)).isEqualTo(1);

        type("\n".repeat(5 * UndoStack.KEPT));
        assertThat(undoAll()).hasSizeBetween(UndoStack.KEPT, 2 * UndoStack.KEPT);
    }
}
