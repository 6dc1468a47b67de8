package dev.scrawl.storage.store;

import dev.scrawl.model.text.Text;
import dev.scrawl.storage.api.DocumentInfo;
import dev.scrawl.storage.tree.NotePaths;
import java.time.Instant;

/** The titles of documents that the user has not named. */
final class Titles {
    private static final int LONGEST = 200;
    private static final int FARTHEST = 4096;

    private Titles() {}

    /** The info of a document whose text has become this. */
    static DocumentInfo describe(DocumentInfo info, Text text, Instant modified) {
        DocumentInfo sized = info.withLength(text.length(), modified);
        return info.named() ? sized : sized.withTitle(info.isNote() ? of(text) : NotePaths.name(info.path()), false);
    }

    /** A name as one line. */
    static String clean(String name) {
        return name.replaceAll("[\\p{Cntrl}\\v]+", " ").strip();
    }

    /** The first line that is not blank. */
    private static String of(Text text) {
        CharSequence chars = text.chars();
        int start = 0;
        while (start < Math.min(FARTHEST, chars.length()) && Character.isWhitespace(chars.charAt(start))) {
            start++;
        }
        int end = Math.min(text.lineAt(start).end(), start + LONGEST);
        if (end > start && Character.isHighSurrogate(chars.charAt(end - 1))) {
            end--;
        }
        return text.slice(start, end).strip();
    }
}
