package dev.scrawl.model.tabs;

import java.math.BigInteger;
import java.util.Comparator;

/** Orders names as people do: case is ignored, and {@code note2} comes before {@code note10}. */
public final class NaturalOrder implements Comparator<String> {
    @Override
    public int compare(String a, String b) {
        int i = 0;
        int j = 0;
        while (i < a.length() && j < b.length()) {
            int aEnd = digitsEnd(a, i);
            int bEnd = digitsEnd(b, j);
            boolean numbers = aEnd > i && bEnd > j;
            int order = numbers
                    ? new BigInteger(a.substring(i, aEnd)).compareTo(new BigInteger(b.substring(j, bEnd)))
                    : Character.compare(Character.toLowerCase(a.charAt(i)), Character.toLowerCase(b.charAt(j)));
            if (order != 0) {
                return order;
            }
            i = numbers ? aEnd : i + 1;
            j = numbers ? bEnd : j + 1;
        }
        return Integer.compare(a.length() - i, b.length() - j);
    }

    private static int digitsEnd(String name, int from) {
        int end = from;
        while (end < name.length() && name.charAt(end) >= '0' && name.charAt(end) <= '9') {
            end++;
        }
        return end;
    }
}
