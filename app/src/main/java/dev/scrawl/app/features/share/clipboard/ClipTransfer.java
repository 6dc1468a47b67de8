package dev.scrawl.app.features.share.clipboard;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.SystemFlavorMap;
import java.awt.datatransfer.Transferable;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.imageio.ImageIO;

/** A clip as AWT's clipboard takes it. */
final class ClipTransfer implements Transferable {
    private final Map<DataFlavor, byte[]> forms = new LinkedHashMap<>();

    ClipTransfer(Clip clip, boolean x11) {
        clip.forms().forEach((type, bytes) -> forms.put(flavor(type, x11), bytes));
    }

    private static DataFlavor flavor(String type, boolean x11) {
        if (type.equals(Clip.PLAIN)) {
            return DataFlavor.stringFlavor;
        }
        if (x11) {
            // Under a type it knows, AWT would recode the bytes: HTML as UTF-16, a picture pixel by pixel.
            DataFlavor raw = new DataFlavor("application/x-scrawl-" + type.replace('/', '-'), type);
            String[] names = type.equals(Clip.RTF) ? new String[] {type, "application/rtf"} : new String[] {type};
            ((SystemFlavorMap) SystemFlavorMap.getDefaultFlavorMap()).setNativesForFlavor(raw, names);
            return raw;
        }
        return switch (type) {
            case Clip.HTML -> DataFlavor.allHtmlFlavor;
            case Clip.PNG -> DataFlavor.imageFlavor;
            default -> new DataFlavor(type, type);
        };
    }

    @Override
    public DataFlavor[] getTransferDataFlavors() {
        return forms.keySet().toArray(DataFlavor[]::new);
    }

    @Override
    public boolean isDataFlavorSupported(DataFlavor flavor) {
        return forms.containsKey(flavor);
    }

    @Override
    public Object getTransferData(DataFlavor flavor) throws UnsupportedFlavorException, IOException {
        byte[] bytes = forms.get(flavor);
        if (bytes == null) {
            throw new UnsupportedFlavorException(flavor);
        }
        if (flavor.getRepresentationClass().equals(String.class)) {
            return new String(bytes, StandardCharsets.UTF_8);
        }
        ByteArrayInputStream stream = new ByteArrayInputStream(bytes);
        return flavor.equals(DataFlavor.imageFlavor) ? ImageIO.read(stream) : stream;
    }
}
