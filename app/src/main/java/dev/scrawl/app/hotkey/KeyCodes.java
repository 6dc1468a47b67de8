package dev.scrawl.app.hotkey;

import dev.scrawl.model.error.Problem;
import dev.scrawl.model.keymap.KeyStroke;
import dev.scrawl.model.keymap.Modifier;
import dev.scrawl.model.keymap.Platform;
import java.util.List;

/** What each system calls a key. On macOS a code is a position on the US layout; -1 is a key that Macs lack. */
record KeyCodes(int x11, int windows, int mac) {
    /** Each character stands at the index that is its key code; spaces fill the gaps. */
    private static final String MAC_LAYOUT = "asdfhgzxcv bqweryt123465=97-80]ou[ip lj'k;\\,/nm.  `";

    private static final List<Integer> MAC_FUNCTION_KEYS =
            List.of(122, 120, 99, 118, 96, 97, 98, 100, 101, 109, 103, 111, 105, 107, 113, 106, 64, 79, 80, 90);

    static KeyCodes of(KeyStroke stroke) {
        String key = stroke.key();
        if (key.matches("f\\d+")) {
            int index = Integer.parseInt(key.substring(1)) - 1;
            int mac = index < MAC_FUNCTION_KEYS.size() ? MAC_FUNCTION_KEYS.get(index) : -1;
            return new KeyCodes(0xFFBE + index, 0x70 + index, mac);
        }
        if (key.matches("[a-z0-9;=,./`\\[\\\\\\]'-]")) {
            char c = key.charAt(0);
            return new KeyCodes(c, windowsCode(c), MAC_LAYOUT.indexOf(c));
        }
        return switch (key) {
            case "space" -> new KeyCodes(0x20, 0x20, 49);
            case "enter" -> new KeyCodes(0xFF0D, 0x0D, 36);
            case "tab" -> new KeyCodes(0xFF09, 0x09, 48);
            case "escape" -> new KeyCodes(0xFF1B, 0x1B, 53);
            case "pause" -> new KeyCodes(0xFF13, 0x13, -1);
            case "insert" -> new KeyCodes(0xFF63, 0x2D, 114);
            case "home" -> new KeyCodes(0xFF50, 0x24, 115);
            case "end" -> new KeyCodes(0xFF57, 0x23, 119);
            case "left" -> new KeyCodes(0xFF51, 0x25, 123);
            case "up" -> new KeyCodes(0xFF52, 0x26, 126);
            case "right" -> new KeyCodes(0xFF53, 0x27, 124);
            case "down" -> new KeyCodes(0xFF54, 0x28, 125);
            default ->
                throw new Problem(
                        "\"" + key + "\" cannot be a global hotkey; use a letter, a digit, a function key or space");
        };
    }

    private static int windowsCode(char c) {
        if (Character.isLetterOrDigit(c)) {
            return Character.toUpperCase(c);
        }
        int index = ";=,-./`".indexOf(c);
        return index >= 0 ? 0xBA + index : 0xDB + "[\\]'".indexOf(c);
    }

    /** The stroke's modifiers as a mask, given one system's bit for each. */
    static int mask(KeyStroke stroke, int ctrl, int alt, int shift, int logo) {
        int mask = 0;
        for (Modifier held : stroke.modifiers()) {
            mask |= switch (held) {
                case CTRL -> ctrl;
                case ALT, ALTGR -> alt;
                case SHIFT -> shift;
                case SUPER -> logo;
            };
        }
        return mask;
    }

    static Problem taken(KeyStroke stroke, Platform platform) {
        return new Problem(
                "Another program already has " + stroke.label(platform) + "; choose another \"global_hotkey\"");
    }
}
