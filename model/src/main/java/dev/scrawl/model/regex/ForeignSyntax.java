package dev.scrawl.model.regex;

import java.util.regex.Pattern;

/** What the regexes of Sublime Text and VS Code have that Java would refuse, or silently read otherwise. */
final class ForeignSyntax {
    private static final Pattern TOKEN =
            Pattern.compile("(?s)\\\\(?:Q.*?(?:\\\\E|\\z)|[pPNxb]\\{[^}]*}|c.|.)|(\\{(?![\\d,]))"
                    + "|\\[:(\\^?)(alnum|alpha|blank|cntrl|digit|graph|lower|print|punct|space|upper|word|xdigit):]");

    private ForeignSyntax() {}

    /** Rewrites classes such as {@code [[:alpha:]]}, and a brace that starts no count. */
    static String toJava(String source) {
        return TOKEN.matcher(source).replaceAll(token -> {
            if (token.group(3) != null) {
                return (token.group(2).isEmpty() ? "\\\\p" : "\\\\P") + "{Is$3}";
            }
            return token.group(1) == null ? "$0" : "\\\\{";
        });
    }
}
