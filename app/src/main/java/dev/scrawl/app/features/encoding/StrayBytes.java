package dev.scrawl.app.features.encoding;

import dev.scrawl.app.ui.Choice;
import dev.scrawl.app.view.Decorations;
import dev.scrawl.app.workbench.Editor;
import dev.scrawl.model.text.Span;
import dev.scrawl.model.text.Text;
import dev.scrawl.storage.files.FileFormat;
import dev.scrawl.themes.scheme.Argb;

/** Points out the bytes that a file's encoding does not explain: a bar says so, and each is marked in the text. */
final class StrayBytes {
    private static final int RED = 0xFFF85149;

    private final Editor editor;
    private final String key;
    private boolean isTold;

    private StrayBytes(Editor editor) {
        this.editor = editor;
        key = "stray-bytes-" + editor.tab().id();
    }

    static void install(Editor editor) {
        StrayBytes strays = new StrayBytes(editor);
        editor.addDecorator(30, strays::decorate);
        editor.own(editor.document().onStatus(strays::tell));
        editor.own(() -> editor.window().banners().hide(strays.key));
        strays.tell();
    }

    private void tell() {
        FileFormat format = editor.document().format();
        if (format.hasStrayBytes() == isTold) {
            return;
        }
        isTold = format.hasStrayBytes();
        if (isTold) {
            editor.window()
                    .banners()
                    .notice(
                            key,
                            "Some bytes of " + editor.tab().title() + " are not "
                                    + format.encoding().label()
                                    + ". They are marked in red, and saved just as they were.",
                            new Choice(
                                    "Reopen with Encoding…",
                                    () -> editor.window().run("reopen")));
        } else {
            editor.window().banners().hide(key);
        }
    }

    private void decorate(Text text, Span visible, Decorations out) {
        if (!isTold) {
            return;
        }
        FileFormat format = editor.document().format();
        String chars = text.slice(visible);
        for (int i = 0; i < chars.length(); i++) {
            int from = visible.from() + i;
            format.strayByte(chars.codePointAt(i)).ifPresent(value -> {
                out.background(from, from + 2, Argb.withAlpha(RED, 0.4));
                out.tooltip(from, from + 2, "The byte 0x%02X".formatted(value));
            });
        }
    }
}
