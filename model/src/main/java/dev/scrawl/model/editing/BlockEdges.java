package dev.scrawl.model.editing;

import dev.scrawl.model.syntax.ScopeSelector;
import dev.scrawl.model.syntax.Syntax;
import dev.scrawl.model.text.Line;
import dev.scrawl.model.text.Text;
import java.util.Set;
import java.util.regex.Pattern;

/** Where a language's blocks begin and end, as far as one line tells. Prose has none. */
public record BlockEdges(Text text, Syntax syntax) {
    private static final Set<String> COLON_OPENS = Set.of("python", "yaml", "nim", "gdscript", "mojo");
    private static final Pattern LEAVES =
            Pattern.compile("[ \\t]+(?:break|continue|pass|(?:return|raise)(?: .*[^\\\\,(\\[{])?)");
    private static final Pattern RESUMES =
            Pattern.compile("[ \\t]*(?:[)\\]}].*|(?:else|elif|except|finally)\\b.*:|end|fi|done|esac|else)");
    private static final int LONGEST_LOOKED_AT = 500;

    public boolean isCode() {
        return syntax.baseScope().startsWith("source");
    }

    /** Whether what stands before an offset on its line opens a block. */
    public boolean opensAt(int offset) {
        int end = isCode() ? Indentation.skipBlanksBack(text, offset) : 0;
        return end > 0 && (COLON_OPENS.contains(syntax.language()) ? "{[(:" : "{[(").indexOf(text.charAt(end - 1)) >= 0;
    }

    /** Whether nothing can follow this line in its block, as after Python's {@code return}. */
    public boolean leaves(Line line) {
        return syntax.language().equals("python")
                && fits(LEAVES, line)
                && syntax.scopesAt(text, line.start()).stream().noneMatch(scope -> ScopeSelector.isA(scope, "string"));
    }

    /** Whether a line belongs to the statement that opened the block above it, as {@code else} does. */
    public boolean resumes(Line line) {
        return isCode() && fits(RESUMES, line);
    }

    private boolean fits(Pattern pattern, Line line) {
        return line.length() <= LONGEST_LOOKED_AT
                && pattern.matcher(text.slice(line)).matches();
    }
}
