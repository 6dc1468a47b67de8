package dev.scrawl.app.features.keys;

import java.util.Locale;
import java.util.Optional;
import javafx.scene.input.KeyCode;

/** Sublime Text's names for JavaFX's key codes. */
final class KeyNames {
    private static final String CYRILLIC = "йцукенгшщзхъфыівапролджэячсмитьбюё";
    private static final String LATIN = "qwertyuiop[]assdfghjkl;'zxcvbnm,.`";

    private KeyNames() {}

    /** The US key in the place of a Cyrillic letter. On Linux, JavaFX finds it only if the first layout is Latin. */
    static Optional<String> inPlaceOf(String letter) {
        int index = letter.length() == 1 ? CYRILLIC.indexOf(letter) : -1;
        return index < 0 ? Optional.empty() : Optional.of(LATIN.substring(index, index + 1));
    }

    /** The name of a key that types nothing. */
    static Optional<String> ofControlKey(KeyCode code) {
        if (code.isFunctionKey()) {
            return Optional.of(lowerCase(code));
        }
        return Optional.ofNullable(
                switch (code) {
                    case UP,
                            DOWN,
                            LEFT,
                            RIGHT,
                            HOME,
                            END,
                            INSERT,
                            DELETE,
                            TAB,
                            ENTER,
                            PAUSE,
                            ESCAPE,
                            CLEAR,
                            CONTEXT_MENU,
                            COPY,
                            CUT,
                            PASTE,
                            FIND,
                            UNDO -> lowerCase(code);
                    case KP_UP, KP_DOWN, KP_LEFT, KP_RIGHT -> lowerCase(code).substring("kp_".length());
                    case PAGE_UP, PAGE_DOWN, BACK_SPACE -> lowerCase(code).replace("_", "");
                    case CANCEL -> "break";
                    case PRINTSCREEN -> "sysreq";
                    default -> null;
                });
    }

    /** The name of a key that types, where its code tells it. Many keys of other layouts than the US one have none. */
    static Optional<String> ofTypingKey(KeyCode code) {
        if (code.isDigitKey()) {
            return Optional.of((code.isKeypadKey() ? "keypad" : "")
                    + code.name().charAt(code.name().length() - 1));
        }
        if (code.isLetterKey()) {
            return Optional.of(lowerCase(code));
        }
        return Optional.ofNullable(
                switch (code) {
                    case SPACE -> "space";
                    case ADD -> "keypad_plus";
                    case SUBTRACT -> "keypad_minus";
                    case MULTIPLY -> "keypad_multiply";
                    case DIVIDE -> "keypad_divide";
                    case DECIMAL -> "keypad_period";
                    case COMMA, MINUS, PERIOD, SLASH, SEMICOLON, EQUALS, OPEN_BRACKET, BACK_SLASH, CLOSE_BRACKET ->
                        code.getChar();
                    case BACK_QUOTE -> "`";
                    case QUOTE -> "'";
                    case PLUS -> "+";
                    case NUMBER_SIGN -> "#";
                    case LESS -> "<";
                    default -> null;
                });
    }

    private static String lowerCase(KeyCode code) {
        return code.name().toLowerCase(Locale.ROOT);
    }
}
