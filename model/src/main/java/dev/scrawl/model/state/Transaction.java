package dev.scrawl.model.state;

import dev.scrawl.model.text.Change;
import dev.scrawl.model.text.ChangeSet;
import dev.scrawl.model.text.Selection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One step from a state to the next, and one step of undo.
 *
 * @param selection in the offsets of the new text; without one, the old selection is mapped through the changes
 */
public record Transaction(
        ChangeSet changes,
        Optional<Selection> selection,
        EditKind kind,
        Map<StateField<?>, Object> fields,
        List<Effect> effects) {
    public static final Transaction NONE = of(ChangeSet.NONE);

    public static Transaction of(ChangeSet changes) {
        return new Transaction(changes, Optional.empty(), EditKind.OTHER, Map.of(), List.of());
    }

    public static Transaction of(List<Change> changes) {
        return of(ChangeSet.of(changes));
    }

    public static Transaction select(Selection selection) {
        return NONE.selecting(selection);
    }

    public static Transaction message(String text) {
        return NONE.with(new Effect.Message(text));
    }

    public Transaction selecting(Selection next) {
        return new Transaction(changes, Optional.of(next), kind, fields, effects);
    }

    public Transaction as(EditKind newKind) {
        return new Transaction(changes, selection, newKind, fields, effects);
    }

    public <T> Transaction with(StateField<T> field, T value) {
        Map<StateField<?>, Object> more = new HashMap<>(fields);
        more.put(field, value);
        return new Transaction(changes, selection, kind, Map.copyOf(more), effects);
    }

    public Transaction with(Effect effect) {
        List<Effect> more = new ArrayList<>(effects);
        more.add(effect);
        return new Transaction(changes, selection, kind, fields, List.copyOf(more));
    }

    /** This and then {@code next} as one step, given the state that both lead to. */
    public Transaction then(Transaction next, EditorState after) {
        List<Effect> all = new ArrayList<>(effects);
        all.addAll(next.effects);
        return new Transaction(
                changes.then(next.changes, after.text()),
                Optional.of(after.selection()),
                changes.isEmpty() ? next.kind : kind,
                after.fields(),
                List.copyOf(all));
    }
}
