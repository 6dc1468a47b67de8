package dev.scrawl.themes.textmate;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** An immutable list of scopes that is quick to hash and compare, so that it can be the key of a style. */
final class Scopes extends AbstractList<String> implements RandomAccess {
    static final Scopes NONE = new Scopes(new String[0]);

    private final String[] names;
    private final int hash;

    /** The injections whose selectors match, once known. Threads may race to set it to equal values. */
    @Nullable
    Injections injections;

    private Scopes(String[] names) {
        this.names = names;
        hash = Arrays.hashCode(names);
    }

    /** Takes one scope, or several parted by spaces. */
    Scopes plus(String spaced) {
        String[] more = spaced.split(" ", -1);
        String[] all = Arrays.copyOf(names, names.length + more.length);
        int count = names.length;
        for (String name : more) {
            if (!name.isEmpty()) {
                all[count++] = name;
            }
        }
        return new Scopes(count == all.length ? all : Arrays.copyOf(all, count));
    }

    @Override
    public String get(int index) {
        return names[index];
    }

    @Override
    public int size() {
        return names.length;
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Scopes scopes
                ? hash == scopes.hash && Arrays.equals(names, scopes.names)
                : super.equals(other);
    }
}
