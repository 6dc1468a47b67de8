package dev.scrawl.model.annotations;

import dev.scrawl.model.command.EditContext;
import dev.scrawl.model.command.Input;
import dev.scrawl.model.command.Inputs;
import dev.scrawl.model.state.Effect;
import dev.scrawl.model.state.Transaction;
import java.util.Optional;

/** How commands read and change the annotations of their text. */
public final class Annotated {
    /** The annotations where something has them at hand; without it, they are read from the attachment. */
    public static final Input<Optional<Annotations>> AT_HAND = new Input<>(Optional.empty());

    private Annotated() {}

    static Annotations read(EditContext context) {
        return context.get(AT_HAND)
                .orElseGet(() -> Annotations.restore(
                        context.get(Inputs.ATTACHMENTS).apply(Annotations.ATTACHMENT), context.text()));
    }

    static Transaction write(EditContext context, Annotations next, String message) {
        return Transaction.message(message).with(new Effect.Attach(Annotations.ATTACHMENT, next.store(context.text())));
    }
}
