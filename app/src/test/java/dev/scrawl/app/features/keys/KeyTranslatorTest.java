package dev.scrawl.app.features.keys;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.model.keymap.KeyStroke;
import dev.scrawl.model.keymap.Platform;
import java.util.List;
import javafx.event.EventType;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;

/** Plays the events that JavaFX documents for systems and layouts that the test machine does not have. */
class KeyTranslatorTest {
    private KeyTranslator translator;

    private List<String> send(EventType<KeyEvent> type, KeyCode code, String text, String held) {
        KeyEvent event = new KeyEvent(
                type,
                text,
                text,
                code,
                held.contains("shift"),
                held.contains("ctrl"),
                held.contains("alt"),
                held.contains("meta"));
        return translator.translate(event).stream()
                .flatMap(press -> press.spellings().stream())
                .map(KeyStroke::spelling)
                .toList();
    }

    private List<String> press(KeyCode code, String text, String held) {
        return send(KeyEvent.KEY_PRESSED, code, text, held);
    }

    private List<String> type(String character, String held) {
        return send(KeyEvent.KEY_TYPED, KeyCode.UNDEFINED, character, held);
    }

    @Test
    void altGraphOnWindowsTypesThoughItLooksLikeCtrlAlt() {
        translator = new KeyTranslator(Platform.WINDOWS);
        press(KeyCode.CONTROL, "", "ctrl");
        press(KeyCode.ALT_GRAPH, "", "ctrl alt");
        assertThat(press(KeyCode.Q, "q", "ctrl alt")).isEmpty();
        assertThat(type("@", "ctrl alt")).containsExactly("altgr+q", "@");

        send(KeyEvent.KEY_RELEASED, KeyCode.ALT_GRAPH, "", "");
        assertThat(press(KeyCode.Q, "q", "ctrl alt")).containsExactly("ctrl+alt+q");
    }

    @Test
    void aPlainRightAltOnWindowsIsAlt() {
        translator = new KeyTranslator(Platform.WINDOWS);
        press(KeyCode.ALT_GRAPH, "", "alt");
        assertThat(press(KeyCode.F, "f", "alt")).containsExactly("alt+f");
        assertThat(type("f", "alt")).isEmpty();
    }

    @Test
    void onAMacCommandIsSuperAndOptionTypes() {
        translator = new KeyTranslator(Platform.OSX);
        assertThat(press(KeyCode.S, "s", "meta"))
                .containsExactly(KeyStroke.parse("primary+s", Platform.OSX).spelling());
        assertThat(type("s", "meta")).isEmpty();
        assertThat(press(KeyCode.L, "@", "alt")).containsExactly("alt+l", "alt+@");
        assertThat(type("@", "alt")).containsExactly("@");
    }

    @Test
    void aSymbolThatNeedsShiftIsAlsoSpelledWithoutIt() {
        translator = new KeyTranslator(Platform.LINUX);
        assertThat(press(KeyCode.DIGIT7, "/", "ctrl shift")).contains("ctrl+shift+7", "ctrl+/");
        assertThat(press(KeyCode.P, "P", "ctrl shift")).containsExactly("ctrl+shift+p");
        assertThat(press(KeyCode.UNDEFINED, "Ü", "ctrl shift")).containsExactly("ctrl+shift+ü");
        assertThat(press(KeyCode.UNDEFINED, "с", "ctrl")).containsExactly("ctrl+c");
        assertThat(press(KeyCode.NUMPAD1, "1", "ctrl")).doesNotContain("ctrl+1").contains("ctrl+keypad1");
    }
}
