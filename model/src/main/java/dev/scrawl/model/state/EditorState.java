package dev.scrawl.model.state;

import dev.scrawl.model.text.Selection;
import dev.scrawl.model.text.Text;
import java.util.HashMap;
import java.util.Map;

/** The text, the selection and the features' fields of one view. */
public record EditorState(Text text, Selection selection, Map<StateField<?>, Object> fields) {
    public EditorState {
        selection = selection.clamp(text.length());
        fields = Map.copyOf(fields);
    }

    public EditorState(Text text, Selection selection) {
        this(text, selection, Map.of());
    }

    public <T> T get(StateField<T> field) {
        Object value = fields.get(field);
        return value == null ? field.initial() : field.cast(value);
    }

    public EditorState apply(Transaction transaction) {
        return advance(transaction, transaction.changes().apply(text));
    }

    /** As {@link #apply}, for a caller that already has the text the transaction leads to. */
    public EditorState advance(Transaction transaction, Text after) {
        Selection next = transaction.selection().orElseGet(() -> selection.map(transaction.changes()));
        Map<StateField<?>, Object> carried = new HashMap<>();
        fields.forEach((field, value) -> carried.put(field, field.carry(value, transaction.changes(), next)));
        carried.putAll(transaction.fields());
        return new EditorState(after, next, carried);
    }
}
