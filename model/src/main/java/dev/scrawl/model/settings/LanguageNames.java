package dev.scrawl.model.settings;

import java.util.Locale;
import java.util.Map;

/** Lets settings name a language as Sublime Text names its syntax. */
public final class LanguageNames {
    /** Those that are not the language's id once put in lower case. */
    private static final Map<String, String> SUBLIME_SYNTAXES = Map.of(
            "plain text", "text",
            "c++", "cpp",
            "c#", "csharp",
            "bash", "shellscript",
            "shell-unix-generic", "shellscript",
            "batch file", "bat",
            "makefile", "make",
            "objective-c++", "objective-cpp",
            "restructuredtext", "rst",
            "multimarkdown", "markdown");

    private LanguageNames() {}

    public static String id(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return SUBLIME_SYNTAXES.getOrDefault(lower, lower);
    }
}
