package dev.scrawl.model.tabs;

import java.time.Instant;
import java.util.Comparator;

/** What tabs can be sorted by. Each sorts from small to large and old to new, and then by name. */
public enum TabOrder {
    NAME,
    PATH,
    MODIFIED,
    CREATED,
    EXTENSION,
    SIZE,
    ACTIVATED,
    SYNTAX;

    /** What sorting needs to know of a tab. */
    public record Facts(
            String name, String path, Instant modified, Instant created, long size, long activated, String syntax) {
        String extension() {
            int dot = path.lastIndexOf('.');
            return dot > Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) ? path.substring(dot + 1) : "";
        }
    }

    public Comparator<Facts> comparator(boolean reversed) {
        NaturalOrder natural = new NaturalOrder();
        Comparator<Facts> byName = Comparator.comparing(Facts::name, natural);
        Comparator<Facts> first = switch (this) {
            case NAME -> byName;
            case PATH -> Comparator.comparing(Facts::path, natural);
            case MODIFIED -> Comparator.comparing(Facts::modified);
            case CREATED -> Comparator.comparing(Facts::created);
            case EXTENSION -> Comparator.comparing(Facts::extension, natural);
            case SIZE -> Comparator.comparingLong(Facts::size);
            case ACTIVATED -> Comparator.comparingLong(Facts::activated);
            case SYNTAX -> Comparator.comparing(Facts::syntax, natural);
        };
        return reversed ? first.thenComparing(byName).reversed() : first.thenComparing(byName);
    }
}
