package dev.scrawl.app.hotkey;

import com.sun.jna.Pointer;
import com.sun.jna.platform.mac.Carbon;
import com.sun.jna.ptr.PointerByReference;
import dev.scrawl.model.error.Problem;
import dev.scrawl.model.keymap.KeyStroke;
import dev.scrawl.model.keymap.Platform;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

/** Carbon's {@code RegisterEventHotKey}, which unlike an event tap needs no accessibility permission. */
final class MacKey implements GlobalKey {
    private static final int HOT_KEY_PRESSED = 5;

    private final Carbon carbon = Carbon.INSTANCE;
    private final Executor mainThread;
    private final PointerByReference handler = new PointerByReference();
    private final PointerByReference hotKey = new PointerByReference();

    /** Native code calls it for as long as this field keeps it from the garbage collector. */
    private final Carbon.EventHandlerProcPtr callback;

    MacKey(KeyStroke stroke, Executor mainThread, Runnable pressed) {
        this.mainThread = mainThread;
        this.callback = (_, _, _) -> {
            pressed.run();
            return 0;
        };
        int key = KeyCodes.of(stroke).mac();
        if (key < 0) {
            throw new Problem("A Mac has no key \"" + stroke.key() + "\"; choose another \"global_hotkey\"");
        }
        int modifiers = KeyCodes.mask(stroke, Carbon.controlKey, Carbon.optionKey, Carbon.shiftKey, Carbon.cmdKey);
        if (!CompletableFuture.supplyAsync(() -> install(key, modifiers), mainThread)
                .join()) {
            throw KeyCodes.taken(stroke, Platform.OSX);
        }
    }

    private boolean install(int key, int modifiers) {
        Pointer target = carbon.GetEventDispatcherTarget();
        Carbon.EventTypeSpec[] events = (Carbon.EventTypeSpec[]) new Carbon.EventTypeSpec().toArray(1);
        events[0].eventClass = fourCharacters("keyb");
        events[0].eventKind = HOT_KEY_PRESSED;
        if (carbon.InstallEventHandler(target, callback, 1, events, null, handler) != 0) {
            return false;
        }
        Carbon.EventHotKeyID.ByValue id = new Carbon.EventHotKeyID.ByValue();
        id.signature = fourCharacters("Scrl");
        id.id = 1;
        boolean registered = carbon.RegisterEventHotKey(key, modifiers, id, target, 0, hotKey) == 0;
        if (!registered) {
            carbon.RemoveEventHandler(handler.getValue());
        }
        return registered;
    }

    private static int fourCharacters(String code) {
        return ByteBuffer.wrap(code.getBytes(StandardCharsets.US_ASCII)).getInt();
    }

    @Override
    public void close() {
        mainThread.execute(() -> {
            carbon.UnregisterEventHotKey(hotKey.getValue());
            carbon.RemoveEventHandler(handler.getValue());
        });
    }
}
