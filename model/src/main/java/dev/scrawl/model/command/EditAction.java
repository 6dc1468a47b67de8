package dev.scrawl.model.command;

import dev.scrawl.model.state.Transaction;

/** What an editing command does: a function from a state and typed arguments to a transaction. */
public interface EditAction<A extends Record> {
    Transaction run(EditContext context, A args);
}
