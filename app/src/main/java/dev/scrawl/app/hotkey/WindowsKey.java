package dev.scrawl.app.hotkey;

import com.sun.jna.platform.win32.Kernel32;
import com.sun.jna.platform.win32.User32;
import com.sun.jna.platform.win32.WinUser;
import dev.scrawl.model.keymap.KeyStroke;
import dev.scrawl.model.keymap.Platform;
import java.util.concurrent.CompletableFuture;

/** {@code RegisterHotKey}, which posts a message to the thread that called it. */
final class WindowsKey implements GlobalKey {
    private static final int ID = 1;

    private final User32 user = User32.INSTANCE;
    private final Kernel32 kernel = Kernel32.INSTANCE;
    private final CompletableFuture<Integer> threadId = new CompletableFuture<>();
    private final CompletableFuture<Void> released = new CompletableFuture<>();

    WindowsKey(KeyStroke stroke, Runnable pressed) {
        int key = KeyCodes.of(stroke).windows();
        int modifiers = KeyCodes.mask(stroke, WinUser.MOD_CONTROL, WinUser.MOD_ALT, WinUser.MOD_SHIFT, WinUser.MOD_WIN);
        Thread.ofPlatform().name("scrawl-hotkey").daemon().start(() -> listen(modifiers, key, pressed));
        if (threadId.join() == 0) {
            throw KeyCodes.taken(stroke, Platform.WINDOWS);
        }
    }

    private void listen(int modifiers, int key, Runnable pressed) {
        try {
            if (user.RegisterHotKey(null, ID, modifiers | WinUser.MOD_NOREPEAT, key)) {
                WinUser.MSG message = new WinUser.MSG();
                // Peeking makes the queue that close() posts to.
                user.PeekMessage(message, null, 0, 0, 0);
                threadId.complete(kernel.GetCurrentThreadId());
                while (user.GetMessage(message, null, 0, 0) > 0) {
                    if (message.message == WinUser.WM_HOTKEY) {
                        pressed.run();
                    }
                }
                user.UnregisterHotKey(null, ID);
            }
        } finally {
            threadId.complete(0);
            released.complete(null);
        }
    }

    @Override
    public void close() {
        user.PostThreadMessage(threadId.join(), WinUser.WM_QUIT, null, null);
        released.join();
    }
}
