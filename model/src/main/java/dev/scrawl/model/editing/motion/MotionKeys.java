package dev.scrawl.model.editing.motion;

import dev.scrawl.model.editing.Bindings;
import dev.scrawl.model.keymap.Platform;
import java.util.List;

/** The default keys of motions. Shift with any of them extends the selection. */
final class MotionKeys {
    private static final List<Platform> ALL = List.of(Platform.values());
    private static final List<Platform> PC = List.of(Platform.LINUX, Platform.WINDOWS);
    private static final List<Platform> MAC = List.of(Platform.OSX);

    private final Bindings bindings = new Bindings();

    private MotionKeys() {}

    static Bindings defaults() {
        MotionKeys keys = new MotionKeys();
        keys.move(ALL, "left", "characters", "right", "characters");
        keys.move(ALL, "up", "lines", "down", "lines");
        keys.move(ALL, "pageup", "pages", "pagedown", "pages");
        keys.move(PC, "ctrl+left", "words", "ctrl+right", "word_ends");
        keys.move(PC, "alt+left", "subwords", "alt+right", "subword_ends");
        keys.moveTo(PC, "home", "bol", "end", "eol");
        keys.moveTo(PC, "ctrl+home", "bof", "ctrl+end", "eof");
        keys.move(MAC, "alt+left", "words", "alt+right", "word_ends");
        keys.move(MAC, "ctrl+left", "subwords", "ctrl+right", "subword_ends");
        keys.move(MAC, "ctrl+alt+left", "subwords", "ctrl+alt+right", "subword_ends");
        keys.moveTo(MAC, "home", "bof", "end", "eof");
        keys.moveTo(MAC, "super+left", "bol", "super+right", "eol");
        keys.moveTo(MAC, "super+up", "bof", "super+down", "eof");
        for (String way : List.of("up", "down")) {
            String call = "select_lines {\"forward\": " + way.equals("down") + "}";
            keys.bindings
                    .on(List.of(Platform.LINUX), "alt+shift+" + way, call)
                    .on(List.of(Platform.WINDOWS), "ctrl+alt+" + way, call)
                    .mac("ctrl+shift+" + way, call);
        }
        return keys.bindings
                .mac("ctrl+b", "move {\"by\": \"characters\"}")
                .mac("ctrl+f", "move {\"by\": \"characters\", \"forward\": true}")
                .mac("ctrl+p", "move {\"by\": \"lines\"}")
                .mac("ctrl+n", "move {\"by\": \"lines\", \"forward\": true}")
                .mac("ctrl+a", "move_to {\"to\": \"hardbol\"}")
                .mac("ctrl+e", "move_to {\"to\": \"hardeol\"}");
    }

    private void move(
            List<Platform> platforms, String backKey, String backUnit, String forwardKey, String forwardUnit) {
        withShift(platforms, backKey, "move {\"by\": \"" + backUnit + "\", \"forward\": false");
        withShift(platforms, forwardKey, "move {\"by\": \"" + forwardUnit + "\", \"forward\": true");
    }

    private void moveTo(List<Platform> platforms, String startKey, String start, String endKey, String end) {
        withShift(platforms, startKey, "move_to {\"to\": \"" + start + "\"");
        withShift(platforms, endKey, "move_to {\"to\": \"" + end + "\"");
    }

    private void withShift(List<Platform> platforms, String key, String openCall) {
        bindings.on(platforms, key, openCall + "}").on(platforms, "shift+" + key, openCall + ", \"extend\": true}");
    }
}
