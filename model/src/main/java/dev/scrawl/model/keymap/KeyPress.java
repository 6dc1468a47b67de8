package dev.scrawl.model.keymap;

import java.util.List;

/**
 * What the user pressed, in every way that a binding may spell it: on a German keyboard, Ctrl+Shift+7 is also Ctrl+/.
 *
 * @param character what it types, or empty
 */
public record KeyPress(List<KeyStroke> spellings, String character) {
    public static KeyPress of(KeyStroke stroke) {
        return new KeyPress(List.of(stroke), "");
    }

    public static KeyPress typed(String character) {
        return new KeyPress(List.of(KeyStroke.typed(character)), character);
    }

    boolean is(KeyStroke stroke) {
        return spellings.contains(stroke) || (!character.isEmpty() && stroke.equals(KeyStroke.ANY_CHARACTER));
    }
}
