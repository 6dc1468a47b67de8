package dev.scrawl.app.features.share.clipboard;

import java.awt.AWTError;
import java.awt.HeadlessException;
import java.awt.Toolkit;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CountDownLatch;

/**
 * The program behind {@link LastingCopy}. On X11 the clipboard is no store: whoever copied must stay to answer each
 * paste. This reads a clip from standard input, says that it has the clipboard, and ends when another program takes it.
 */
public final class ClipboardHolder {
    static final String READY = "ready";

    private ClipboardHolder() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        DataInputStream in = new DataInputStream(new BufferedInputStream(System.in));
        Map<String, byte[]> forms = new HashMap<>();
        for (int count = in.readInt(); count > 0; count--) {
            forms.put(in.readUTF(), in.readNBytes(in.readInt()));
        }
        CountDownLatch replaced = new CountDownLatch(1);
        boolean x11;
        try {
            Toolkit toolkit = Toolkit.getDefaultToolkit();
            x11 = toolkit.getClass().getName().contains("X11");
            toolkit.getSystemClipboard()
                    .setContents(new ClipTransfer(new Clip(forms), x11), (_, _) -> replaced.countDown());
        } catch (AWTError | HeadlessException | IllegalStateException | LinkageError e) {
            System.out.println(String.valueOf(e.getMessage()).strip().replace('\n', ' '));
            System.exit(1);
            return;
        }
        System.out.println(READY);
        System.out.close();
        if (x11) {
            replaced.await();
        }
        System.exit(0);
    }
}
