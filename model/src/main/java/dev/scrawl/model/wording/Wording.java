package dev.scrawl.model.wording;

/** Small parts of messages. */
public final class Wording {
    private Wording() {}

    /** Such as "1 note" or "2 notes". */
    public static String count(long number, String noun) {
        return count(number, noun, noun + "s");
    }

    public static String count(long number, String singular, String plural) {
        return number + " " + (number == 1 ? singular : plural);
    }

    /** At most this many code points, the last of them an ellipsis if any were left out. */
    public static String shortened(String text, int longest) {
        return text.codePointCount(0, text.length()) <= longest
                ? text
                : text.substring(0, text.offsetByCodePoints(0, longest - 1)) + "…";
    }

    /** With one space for each run of white space, and {@link #shortened}. */
    public static String oneLine(String text, int longest) {
        return shortened(text.strip().replaceAll("\\s+", " "), longest);
    }
}
