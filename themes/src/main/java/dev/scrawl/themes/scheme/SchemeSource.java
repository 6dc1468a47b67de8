package dev.scrawl.themes.scheme;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a scheme file says, whatever its format, before defaults fill the gaps. */
record SchemeSource(String title, Map<Role, Integer> colors, List<Rule> rules) {
    /** The colours of the editor itself, with their keys in VS Code, TextMate and Sublime Text files. */
    enum Role {
        BACKGROUND("editor.background", "background", "background"),
        FOREGROUND("editor.foreground", "foreground", "foreground"),
        CARET("editorCursor.foreground", "caret", "caret"),
        SELECTION("editor.selectionBackground", "selection", "selection"),
        LINE_HIGHLIGHT("editor.lineHighlightBackground", "lineHighlight", "line_highlight"),

        GUTTER_FOREGROUND("editorLineNumber.foreground", "gutterForeground", "gutter_foreground"),
        FIND_HIGHLIGHT("editor.findMatchHighlightBackground", "findHighlight", "find_highlight"),
        ACCENT("textLink.foreground", "accent", "accent");

        final String vsCodeKey;
        final String textMateKey;
        final String sublimeKey;

        Role(String vsCodeKey, String textMateKey, String sublimeKey) {
            this.vsCodeKey = vsCodeKey;
            this.textMateKey = textMateKey;
            this.sublimeKey = sublimeKey;
        }
    }

    /** Null leaves a property to other rules; an empty font style resets it. */
    record Rule(
            String selector,
            @Nullable Integer foreground,
            @Nullable Integer background,
            @Nullable String fontStyle) {}
}
