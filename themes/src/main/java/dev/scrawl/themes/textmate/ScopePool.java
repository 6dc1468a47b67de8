package dev.scrawl.themes.textmate;

import org.jspecify.annotations.Nullable;

/**
 * Lets tokens share their lists of scopes. It has a fixed size, a newcomer replacing whatever has its place, and needs
 * no lock since entries are immutable.
 */
final class ScopePool {
    private static final int SIZE = 1 << 13;

    private record Entry(Scopes outer, String added, Scopes result) {}

    private final @Nullable Entry[] entries = new Entry[SIZE];

    Scopes plus(Scopes outer, String added) {
        if (added.isEmpty()) {
            return outer;
        }
        int hash = 31 * outer.hashCode() + added.hashCode();
        int index = (hash ^ (hash >>> 16)) & (SIZE - 1);
        Entry entry = entries[index];
        if (entry == null || !entry.added().equals(added) || !entry.outer().equals(outer)) {
            entry = new Entry(outer, added, outer.plus(added));
            entries[index] = entry;
        }
        return entry.result();
    }
}
