package dev.scrawl.app.features.keys;

import dev.scrawl.model.keymap.KeyPress;
import dev.scrawl.model.keymap.KeyStroke;
import dev.scrawl.model.keymap.Modifier;
import dev.scrawl.model.keymap.Platform;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/**
 * Turns JavaFX's key events into presses for the keymap. A key that types counts when its character arrives, so that
 * layouts, AltGr and dead keys have had their say; any other key counts when it goes down.
 */
final class KeyTranslator {
    private final Platform platform;
    private boolean altGraphDown;

    /** Further spellings, such as {@code shift+space}, of the key whose character is on its way. */
    private List<KeyStroke> typing = List.of();

    KeyTranslator(Platform platform) {
        this.platform = platform;
    }

    /** Must see every event once, in order. */
    Optional<KeyPress> translate(KeyEvent event) {
        if (event.getEventType().equals(KeyEvent.KEY_TYPED)) {
            return typed(event);
        }
        boolean down = event.getEventType().equals(KeyEvent.KEY_PRESSED);
        if (event.getCode() == KeyCode.ALT_GRAPH) {
            altGraphDown = down;
        }
        if (!down) {
            typing = List.of();
        }
        return down && !event.getCode().isModifierKey() ? pressed(event) : Optional.empty();
    }

    /** Forgets held keys, whose release another window will get. */
    void reset() {
        altGraphDown = false;
    }

    private Optional<KeyPress> pressed(KeyEvent event) {
        Set<Modifier> modifiers = modifiers(event);
        typing = List.of();
        Optional<String> control = KeyNames.ofControlKey(event.getCode());
        if (control.isPresent()) {
            return Optional.of(KeyPress.of(new KeyStroke(modifiers, control.get())));
        }
        List<KeyStroke> spellings = spellings(event, modifiers);
        if (spellings.stream().anyMatch(KeyStroke::hasCommandModifier)) {
            return Optional.of(new KeyPress(spellings, ""));
        }
        typing = spellings.stream()
                .filter(stroke -> !stroke.modifiers().isEmpty() || stroke.key().startsWith("keypad"))
                .toList();
        return Optional.empty();
    }

    /** The key by its name, and by the symbol it gives in this layout with and without the keys that took. */
    private static List<KeyStroke> spellings(KeyEvent event, Set<Modifier> modifiers) {
        List<KeyStroke> spellings = new ArrayList<>();
        String symbol = event.getText().toLowerCase(Locale.ROOT);
        Optional<String> name = KeyNames.ofTypingKey(event.getCode()).or(() -> KeyNames.inPlaceOf(symbol));
        name.ifPresent(key -> spellings.add(new KeyStroke(modifiers, key)));

        if (symbol.length() != 1
                || !isPrintable(symbol)
                || symbol.equals(" ")
                || event.getCode().isKeypadKey()
                || name.filter(symbol::equals).isPresent()) {
            return spellings;
        }
        boolean letter = Character.isLetter(symbol.charAt(0));
        if (name.isEmpty() || !letter) {
            spellings.add(new KeyStroke(modifiers, symbol));
        }
        if (!letter) {
            Set<Modifier> rest = EnumSet.of(Modifier.CTRL, Modifier.ALT, Modifier.SUPER);
            rest.retainAll(modifiers);
            spellings.add(new KeyStroke(rest, symbol));
        }
        return spellings.stream().distinct().toList();
    }

    private Optional<KeyPress> typed(KeyEvent event) {
        String character = event.getCharacter();
        boolean shortcut = event.isMetaDown()
                || switch (platform) {
                    case LINUX -> event.isControlDown() || event.isAltDown();
                    case WINDOWS -> event.isControlDown() != event.isAltDown();
                    case OSX -> event.isControlDown();
                };
        if (shortcut || !isPrintable(character)) {
            return Optional.empty();
        }
        List<KeyStroke> spellings = new ArrayList<>(typing);
        spellings.add(KeyStroke.typed(character));
        return Optional.of(new KeyPress(spellings, character));
    }

    private Set<Modifier> modifiers(KeyEvent event) {
        // Windows reports AltGr as Ctrl+Alt, and a layout's plain right Alt as AltGr.
        boolean windowsAltGraph =
                platform == Platform.WINDOWS && altGraphDown && event.isControlDown() && event.isAltDown();
        Set<Modifier> modifiers = EnumSet.noneOf(Modifier.class);
        if (windowsAltGraph || (platform == Platform.LINUX && altGraphDown && !event.isAltDown())) {
            modifiers.add(Modifier.ALTGR);
        }
        if (event.isControlDown() && !windowsAltGraph) {
            modifiers.add(Modifier.CTRL);
        }
        if (event.isAltDown() && !windowsAltGraph) {
            modifiers.add(Modifier.ALT);
        }
        if (event.isShiftDown()) {
            modifiers.add(Modifier.SHIFT);
        }
        if (event.isMetaDown()) {
            modifiers.add(Modifier.SUPER);
        }
        return modifiers;
    }

    private static boolean isPrintable(String text) {
        return !text.isEmpty() && text.chars().noneMatch(Character::isISOControl);
    }
}
