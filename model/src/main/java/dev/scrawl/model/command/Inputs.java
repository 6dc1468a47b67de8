package dev.scrawl.model.command;

import dev.scrawl.model.text.Text;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.function.UnaryOperator;

/** Supplies the values of inputs. */
public interface Inputs {
    /** The clipboard's text, with line feeds. */
    Input<String> CLIPBOARD = new Input<>("");

    /** The path of the text's file, or empty. */
    Input<String> FILE_PATH = new Input<>("");

    Input<ZonedDateTime> NOW = new Input<>(Instant.EPOCH.atZone(ZoneOffset.UTC));

    /** The text as it was when opened or last saved by the user. */
    Input<Text> SAVED_TEXT = new Input<>(Text.EMPTY);

    /** A feature's own data for the document, by key; empty where there is none. */
    Input<UnaryOperator<String>> ATTACHMENTS = new Input<>(_ -> "");

    Input<RowLayout> ROWS = new Input<>(RowLayout.UNWRAPPED);

    Inputs NONE = Input::fallback;

    <T> T get(Input<T> input);

    /** These inputs with one value replaced. */
    default <V> Inputs with(Input<V> replaced, V value) {
        Inputs others = this;
        return new Inputs() {
            @Override
            @SuppressWarnings("unchecked") // The same input has the same type.
            public <T> T get(Input<T> input) {
                return input.equals(replaced) ? (T) value : others.get(input);
            }
        };
    }
}
