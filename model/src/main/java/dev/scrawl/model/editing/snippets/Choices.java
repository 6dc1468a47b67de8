package dev.scrawl.model.editing.snippets;

import dev.scrawl.model.editing.Replacement;
import dev.scrawl.model.state.EditorState;
import dev.scrawl.model.state.Transaction;
import java.util.List;
import java.util.Optional;

/** What the current snippet field offers, for as long as one of its options stands selected in it. */
public record Choices(List<String> options, int chosen) {
    public static Optional<Choices> in(EditorState state) {
        Fields fields = state.get(Fields.STATE);
        List<String> options = fields.choices().getOrDefault(fields.current(), List.of());
        if (!fields.isActive()
                || options.size() < 2
                || !fields.selection().ranges().equals(state.selection().ranges())) {
            return Optional.empty();
        }
        int chosen =
                options.indexOf(state.text().slice(state.selection().primary().span()));
        return chosen < 0 ? Optional.empty() : Optional.of(new Choices(options, chosen));
    }

    /** Puts an option into the field and its mirrors. The index wraps around. */
    public Transaction choose(EditorState state, int index) {
        String option = options.get(Math.floorMod(index, options.size()));
        return Replacement.atEach(
                state.selection(), range -> new Replacement(range.from(), range.to(), option, 0, option.length()));
    }
}
