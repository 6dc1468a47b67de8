package dev.scrawl.model.undo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.model.state.EditorState;
import dev.scrawl.model.state.Transaction;
import dev.scrawl.model.testing.Carets;
import dev.scrawl.model.text.ChangeSet;
import dev.scrawl.model.text.Selection;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SelectionHistoryTest {
    private final SelectionHistory history = new SelectionHistory();
    private EditorState state = Carets.parse("|ab ab");

    private void select(long millis, String notation) {
        advance(millis, Transaction.select(Carets.parse(notation).selection()));
    }

    private void advance(long millis, Transaction transaction) {
        EditorState before = state;
        state = state.apply(transaction);
        history.record(before, state, millis);
    }

    private String shown(Optional<Selection> selection) {
        selection.ifPresent(found -> state = new EditorState(state.text(), found));
        return selection.isPresent() ? Carets.format(state) : "an edit";
    }

    @Test
    void quickMotionsAreOneStepAndEachAddedSelectionIsItsOwn() {
        select(0, "a|b ab");
        select(100, "ab| ab");
        select(2000, "«ab» ab");
        select(2010, "«ab» «ab»");

        assertThat(shown(history.undo(state))).isEqualTo("«ab» ab");
        assertThat(shown(history.undo(state))).isEqualTo("ab| ab");
        assertThat(shown(history.undo(state))).isEqualTo("|ab ab");
        assertThat(shown(history.redo(state))).isEqualTo("ab| ab");
        select(3000, "ab ab|");
        assertThat(history.redo(state)).isEmpty();
    }

    @Test
    void selectionsFromBeforeAnEditWaitUntilItIsUndone() {
        select(0, "ab| ab");
        advance(1, Transaction.of(ChangeSet.of(0, 1, "x")));
        assertThat(history.undo(state)).isEmpty();

        state = Carets.parse("ab| ab");
        assertThat(shown(history.undo(state))).isEqualTo("|ab ab");
    }
}
