package dev.scrawl.app.bench;

import com.sun.jna.Function;
import com.sun.jna.NativeLong;
import com.sun.jna.platform.unix.X11;
import com.sun.jna.ptr.IntByReference;
import com.sun.jna.ptr.NativeLongByReference;
import com.sun.jna.ptr.PointerByReference;
import java.awt.AWTException;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.event.KeyEvent;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/** Watches and drives any program on the X display from outside, the same way for all of them. */
final class Screen {
    private static final NativeLong ALL_PLANES = new NativeLong(-1);
    private static final int IMAGE_DATA_OFFSET = 4 * Integer.BYTES;

    private final X11 x11 = X11.INSTANCE;
    private final Function getImage = Function.getFunction("X11", "XGetImage");
    private final X11.Display display = x11.XOpenDisplay(null);
    private final X11.XErrorHandler ignoreClosedWindows = (_, _) -> 0;
    private final Robot robot = new Robot();
    private final Random random = new Random(1);

    Screen() throws AWTException {
        x11.XSetErrorHandler(ignoreClosedWindows);
    }

    static void pause(double millis) {
        LockSupport.parkNanos((long) (millis * 1e6));
    }

    static double since(long start) {
        return (System.nanoTime() - start) / 1e6;
    }

    static void until(double everyMillis, BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            if (since(start) > Duration.ofMinutes(2).toMillis()) {
                throw new IllegalStateException("Gave up waiting");
            }
            pause(everyMillis);
        }
    }

    void press(int... keys) {
        Arrays.stream(keys).forEach(robot::keyPress);
        for (int i = keys.length - 1; i >= 0; i--) {
            robot.keyRelease(keys[i]);
        }
    }

    /** The title of the window that has the focus, or nothing. */
    String title() {
        byte[] active = property(x11.XDefaultRootWindow(display), "_NET_ACTIVE_WINDOW");
        long id = active.length == 0
                ? 0
                : Integer.toUnsignedLong(ByteBuffer.wrap(active)
                        .order(java.nio.ByteOrder.nativeOrder())
                        .getInt());
        return id == 0 ? "" : new String(property(new X11.Window(id), "_NET_WM_NAME"), StandardCharsets.UTF_8);
    }

    private byte[] property(X11.Window window, String name) {
        IntByReference format = new IntByReference();
        NativeLongByReference count = new NativeLongByReference();
        PointerByReference data = new PointerByReference();
        int status = x11.XGetWindowProperty(
                display,
                window,
                x11.XInternAtom(display, name, false),
                new NativeLong(0),
                new NativeLong(256),
                false,
                new X11.Atom(X11.AnyPropertyType),
                new X11.AtomByReference(),
                format,
                count,
                new NativeLongByReference(),
                data);
        if (status != X11.Success || data.getValue() == null) {
            return new byte[0];
        }
        byte[] bytes = data.getValue().getByteArray(0, count.getValue().intValue() * format.getValue() / 8);
        x11.XFree(data.getValue());
        return bytes;
    }

    /** Presses Z every 10 ms in the window that comes up, until its title shows that one arrived. */
    void typeUntil(Predicate<String> ready, Predicate<String> accepted) {
        until(2, () -> ready.test(title()));
        until(2, () -> {
            press(KeyEvent.VK_Z);
            for (int i = 0; i < 4 && !accepted.test(title()); i++) {
                pause(2);
            }
            return accepted.test(title());
        });
    }

    /** Types and deletes a letter in turn, and times each key until the text after the caret has moved on screen. */
    double[] keyLatencies(int count) {
        Rectangle watched = movingText();
        double[] times = new double[count];
        for (int i = 0; i < count; i++) {
            int[] before = pixels(watched);
            long start = System.nanoTime();
            press(i % 2 == 0 ? KeyEvent.VK_Z : KeyEvent.VK_BACK_SPACE);
            until(0.5, () -> !Arrays.equals(before, pixels(watched)));
            times[i] = since(start);
            // Uneven, so that keys do not fall in step with the frames.
            pause(random.nextDouble(50, 90));
        }
        return times;
    }

    /** A patch of the first row in mid-screen that a key changes, well right of the caret. */
    private Rectangle movingText() {
        Rectangle area = new Rectangle(260, 220, 880, 460);
        press(KeyEvent.VK_Z);
        pause(1500);
        int[] before = pixels(area);
        press(KeyEvent.VK_BACK_SPACE);
        pause(1500);
        int[] after = pixels(area);
        for (int y = 0; y < area.height; y++) {
            int first = Arrays.mismatch(
                    before, y * area.width, (y + 1) * area.width, after, y * area.width, (y + 1) * area.width);
            if (first >= 0) {
                return new Rectangle(area.x + 120, area.y + y, 700, 36);
            }
        }
        throw new IllegalStateException("A key changed nothing on screen");
    }

    /** Robot's captures grab the X server, which holds up the very frame that is being timed. */
    private int[] pixels(Rectangle area) {
        Object[] request = {
            display, x11.XDefaultRootWindow(display), area.x, area.y, area.width, area.height, ALL_PLANES, X11.ZPixmap
        };
        X11.XImage image = (X11.XImage) getImage.invoke(X11.XImage.class, request);
        int[] pixels = image.getPointer().getPointer(IMAGE_DATA_OFFSET).getIntArray(0, area.width * area.height);
        x11.XDestroyImage(image);
        return pixels;
    }
}
