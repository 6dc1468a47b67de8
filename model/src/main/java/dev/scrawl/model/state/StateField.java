package dev.scrawl.model.state;

import dev.scrawl.model.text.ChangeSet;
import dev.scrawl.model.text.Selection;

/** A value that a feature keeps in the editor's state, such as the fields of a snippet being filled in. */
public final class StateField<T> {
    /** Carries a value across a transaction that does not set it. */
    public interface Update<T> {
        T after(T value, ChangeSet changes, Selection selection);
    }

    private final T initial;
    private final Update<T> update;

    public StateField(T initial, Update<T> update) {
        this.initial = initial;
        this.update = update;
    }

    T initial() {
        return initial;
    }

    // A value gets into a state only through Transaction.with, which ties its type to the field's.
    @SuppressWarnings("unchecked")
    T cast(Object value) {
        return (T) value;
    }

    Object carry(Object value, ChangeSet changes, Selection selection) {
        return update.after(cast(value), changes, selection);
    }
}
