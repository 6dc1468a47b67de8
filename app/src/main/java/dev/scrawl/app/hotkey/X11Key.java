package dev.scrawl.app.hotkey;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import dev.scrawl.model.error.Problem;
import dev.scrawl.model.keymap.KeyStroke;
import dev.scrawl.model.keymap.Platform;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A passive grab on a connection of its own. It uses XCB, which reports a refused grab to the caller; Xlib reports it
 * to one handler for the whole process, and that is GTK's. Offsets are those of the X protocol's messages.
 */
final class X11Key implements GlobalKey {
    /** A cookie is a struct of one integer, which is passed like the integer. */
    interface Xcb extends Library {
        Pointer xcb_connect(String display, @Nullable Pointer screen);

        int xcb_connection_has_error(Pointer connection);

        Pointer xcb_get_setup(Pointer connection);

        int xcb_get_keyboard_mapping(Pointer connection, int firstKey, int count);

        @Nullable
        Pointer xcb_get_keyboard_mapping_reply(Pointer connection, int cookie, @Nullable Pointer error);

        int xcb_grab_key_checked(
                Pointer connection, int ownerEvents, int window, int modifiers, int key, int pointerMode, int keyMode);

        int xcb_ungrab_key_checked(Pointer connection, int key, int window, int modifiers);

        @Nullable
        Pointer xcb_request_check(Pointer connection, int cookie);

        @Nullable
        Pointer xcb_wait_for_event(Pointer connection);

        int xcb_get_file_descriptor(Pointer connection);

        void xcb_disconnect(Pointer connection);

        /** The C library's, found through XCB's own dependencies. */
        int shutdown(int socket, int how);
    }

    private static final int KEY_PRESS = 2;
    private static final int KEY_RELEASE = 3;
    private static final int ASYNCHRONOUS = 1;
    private static final int ANY_KEY = 0;
    private static final int ANY_MODIFIER = 1 << 15;
    private static final int BOTH_WAYS = 2;

    /** Caps Lock and Num Lock count as modifiers, so the key is grabbed with each state of the two. */
    private static final List<Integer> LOCKS = List.of(0, 2, 16, 18);

    private final Xcb xcb = Native.load("libxcb.so.1", Xcb.class);
    private final Pointer connection;
    private final int root;
    private boolean connected = true;

    X11Key(KeyStroke stroke, String display, Runnable pressed) {
        connection = xcb.xcb_connect(display, null);
        try {
            if (xcb.xcb_connection_has_error(connection) != 0) {
                throw new Problem("The global hotkey cannot reach the display \"" + display + "\"");
            }
            Pointer setup = xcb.xcb_get_setup(connection);
            int vendorBytes = (setup.getShort(24) + 3) & ~3;
            root = setup.getInt(40L + vendorBytes + 8L * setup.getByte(29));
            grab(stroke, keyCode(stroke, setup));
        } catch (Problem e) {
            xcb.xcb_disconnect(connection);
            throw e;
        }
        Thread.ofPlatform().name("scrawl-hotkey").daemon().start(() -> listen(pressed));
    }

    private int keyCode(KeyStroke stroke, Pointer setup) {
        int first = Byte.toUnsignedInt(setup.getByte(34));
        int count = Byte.toUnsignedInt(setup.getByte(35)) - first + 1;
        Pointer reply = xcb.xcb_get_keyboard_mapping_reply(
                connection, xcb.xcb_get_keyboard_mapping(connection, first, count), null);
        if (reply != null) {
            int perKey = reply.getByte(1);
            int[] symbols = reply.getIntArray(32, count * perKey);
            free(reply);
            int wanted = KeyCodes.of(stroke).x11();
            for (int level = 0; level < perKey; level++) {
                for (int key = 0; key < count; key++) {
                    if (symbols[key * perKey + level] == wanted) {
                        return first + key;
                    }
                }
            }
        }
        throw new Problem("The keyboard has no key \"" + stroke.key() + "\"; choose another \"global_hotkey\"");
    }

    private void grab(KeyStroke stroke, int key) {
        int modifiers = KeyCodes.mask(stroke, 4, 8, 1, 64);
        for (int locks : LOCKS) {
            if (failed(xcb.xcb_grab_key_checked(
                    connection, 0, root, modifiers | locks, key, ASYNCHRONOUS, ASYNCHRONOUS))) {
                throw KeyCodes.taken(stroke, Platform.LINUX);
            }
        }
    }

    private void listen(Runnable pressed) {
        int releasedAt = 0;
        for (Pointer event; (event = xcb.xcb_wait_for_event(connection)) != null; free(event)) {
            int type = event.getByte(0) & 0x7F;
            int time = event.getInt(4);
            if (type == KEY_RELEASE) {
                releasedAt = time;
            } else if (type == KEY_PRESS && time != releasedAt) {
                // A held key repeats as a release and a press at the same instant.
                pressed.run();
            }
        }
        synchronized (this) {
            connected = false;
            xcb.xcb_disconnect(connection);
        }
    }

    @Override
    public synchronized void close() {
        if (connected) {
            failed(xcb.xcb_ungrab_key_checked(connection, ANY_KEY, root, ANY_MODIFIER));
            // This wakes the listening thread, which then disconnects.
            xcb.shutdown(xcb.xcb_get_file_descriptor(connection), BOTH_WAYS);
        }
    }

    private boolean failed(int cookie) {
        Pointer error = xcb.xcb_request_check(connection, cookie);
        if (error != null) {
            free(error);
        }
        return error != null;
    }

    private static void free(Pointer memory) {
        Native.free(Pointer.nativeValue(memory));
    }
}
