package dev.scrawl.app.testing;

import java.util.ArrayList;
import java.util.List;

/** The X display, driven from outside as a user would. */
public final class Desktop {
    private Desktop() {}

    public static void type(String text) {
        xdotool("type", "--delay", "4", "--", text);
    }

    /** Presses keys as xdotool spells them: {@code ctrl+shift+p}, {@code Return}. */
    public static void press(String... keys) {
        List<String> args = new ArrayList<>(List.of("key", "--delay", "20"));
        args.addAll(List.of(keys));
        xdotool(args.toArray(String[]::new));
    }

    public static String activeTitle() {
        return xdotool("getwindowfocus", "getwindowname").strip();
    }

    public static long activeProcess() {
        return Long.parseLong(xdotool("getwindowfocus", "getwindowpid").strip());
    }

    /** Reads the clipboard from another process. */
    public static Run clipboard(String target) {
        return Run.of("xclip", "-selection", "clipboard", "-o", "-t", target);
    }

    public static String xdotool(String... args) {
        List<String> command = new ArrayList<>(List.of("xdotool"));
        command.addAll(List.of(args));
        return Run.of(command.toArray(String[]::new)).ok();
    }
}
