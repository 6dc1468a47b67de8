package dev.scrawl.themes.regex;

import java.util.Locale;
import java.util.Optional;

/** The named sets of characters: those of escapes such as {@code \w}, of POSIX, and of Unicode. */
final class CharClasses {
    /** Unicode's general categories, two letters each, in the order of {@link Character#getType}. */
    private static final String CATEGORIES = "cnlullltlmlomnmemcndnlnozszlzpcccf--cocspdpspepcposmscsksopipf";

    private static final CharSet ALPHA = CharSet.where(Character::isAlphabetic);
    static final CharSet DIGIT = category("nd");
    static final CharSet WORD = ALPHA.or(category("m")).or(DIGIT).or(category("pc"));
    static final CharSet SPACE = category("z").or(CharSet.range('\t', '\r')).or(CharSet.range(0x85, 0x85));
    static final CharSet HEX =
            CharSet.range('0', '9').or(CharSet.range('a', 'f').ignoringCase());

    private CharClasses() {}

    static Optional<CharSet> named(String name) {
        String key =
                name.toLowerCase(Locale.ROOT).replace("_", "").replace(" ", "").replace("-", "");
        return Optional.ofNullable(
                switch (key) {
                    case "any" -> CharSet.ANY;
                    case "ascii" -> CharSet.range(0, 127);
                    case "alpha", "alphabetic" -> ALPHA;
                    case "alnum" -> ALPHA.or(DIGIT);
                    case "digit" -> DIGIT;
                    case "xdigit" -> HEX;
                    case "word" -> WORD;
                    case "space", "whitespace" -> SPACE;
                    case "blank" -> category("zs").or(CharSet.range('\t', '\t'));
                    case "cntrl", "control" -> category("cc");
                    case "lower", "lowercase" -> CharSet.where(Character::isLowerCase);
                    case "upper", "uppercase" -> CharSet.where(Character::isUpperCase);
                    case "punct" -> category("p").or(category("s").and(CharSet.range(0, 127)));
                    case "graph" -> graph();
                    case "print" -> graph().or(category("z"));
                    case "letter", "mark", "number", "punctuation", "symbol" -> category(key.substring(0, 1));
                    case "emoji" -> CharSet.where(Character::isEmoji);
                    case "idstart", "xidstart" -> CharSet.where(Character::isUnicodeIdentifierStart);
                    case "idcontinue", "xidcontinue" -> WORD.or(category("nl"));
                    default ->
                        key.length() <= 2 && categoryBits(key) != 0
                                ? category(key)
                                : script(name).orElse(null);
                });
    }

    private static CharSet graph() {
        return SPACE.or(category("cc")).or(category("cn")).or(category("cs")).negate();
    }

    private static CharSet category(String prefix) {
        int bits = categoryBits(prefix);
        return CharSet.where(c -> (bits & (1 << Character.getType(c))) != 0);
    }

    private static int categoryBits(String prefix) {
        int bits = 0;
        for (int type = 0; 2 * type < CATEGORIES.length(); type++) {
            bits |= !prefix.isEmpty() && CATEGORIES.startsWith(prefix, 2 * type) ? 1 << type : 0;
        }
        return bits;
    }

    private static Optional<CharSet> script(String name) {
        try {
            Character.UnicodeScript script = Character.UnicodeScript.forName(name);
            return Optional.of(CharSet.where(c -> Character.UnicodeScript.of(c) == script));
        } catch (IllegalArgumentException _) {
            return Optional.empty();
        }
    }
}
