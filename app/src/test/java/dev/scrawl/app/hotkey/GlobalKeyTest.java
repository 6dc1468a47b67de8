package dev.scrawl.app.hotkey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scrawl.model.keymap.KeyStroke;
import dev.scrawl.model.keymap.Platform;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class GlobalKeyTest {
    private final BlockingQueue<String> heard = new LinkedBlockingQueue<>();

    private GlobalKey register(String spelling, Map<String, String> environment) {
        KeyStroke key = GlobalKey.parse(spelling, Platform.LINUX);
        return GlobalKey.register(key, Platform.LINUX, environment, Runnable::run, () -> heard.add(spelling));
    }

    private static void xdotool(String arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(("xdotool " + arguments).split(" ")));
        assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
    }

    @Test
    void hearsItsKeyOnceWhateverTheLocksAndGivesItBack() throws Exception {
        try (GlobalKey _ = register("ctrl+alt+j", System.getenv())) {
            assertThatThrownBy(() -> register("ctrl+alt+j", System.getenv()))
                    .hasMessageContaining("Another program already has Ctrl+Alt+J");
            xdotool("key ctrl+alt+k ctrl+j Num_Lock ctrl+alt+j Num_Lock");
            assertThat(heard.poll(30, TimeUnit.SECONDS)).isEqualTo("ctrl+alt+j");
            xdotool("keydown ctrl+alt+j sleep 1 keyup ctrl+alt+j");
            assertThat(heard.poll(30, TimeUnit.SECONDS)).isEqualTo("ctrl+alt+j");
        }
        try (GlobalKey _ = register("alt+ctrl+j", System.getenv())) {
            xdotool("key ctrl+alt+j");
            assertThat(heard.poll(30, TimeUnit.SECONDS)).isEqualTo("alt+ctrl+j");
        }
    }

    @Test
    void explainsWhatCannotWork() {
        assertThatThrownBy(() -> register("shift+n", Map.of())).hasMessageContaining("add ctrl");
        assertThatThrownBy(() -> register("ctrl+alt+f9", Map.of())).hasMessageContaining("text console");
        assertThatThrownBy(() -> register("ctrl+undo", Map.of())).hasMessageContaining("cannot be a global hotkey");
        assertThatThrownBy(() -> register("ctrl+alt+n", Map.of("WAYLAND_DISPLAY", "wayland-0")))
                .hasMessageContaining("scrawl --command");
    }

    @Test
    void knowsEachSystemsCodes() {
        assertThat(KeyCodes.of(KeyStroke.typed("n"))).isEqualTo(new KeyCodes(0x6E, 0x4E, 0x2D));
        assertThat(KeyCodes.of(KeyStroke.typed("`"))).isEqualTo(new KeyCodes(0x60, 0xC0, 0x32));
        assertThat(KeyCodes.of(KeyStroke.typed("f12"))).isEqualTo(new KeyCodes(0xFFC9, 0x7B, 0x6F));
    }
}
