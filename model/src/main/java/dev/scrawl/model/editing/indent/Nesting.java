package dev.scrawl.model.editing.indent;

import dev.scrawl.model.brackets.Mark;
import dev.scrawl.model.brackets.Marks;
import dev.scrawl.model.editing.Indentation;
import dev.scrawl.model.syntax.ScopeSelector;
import dev.scrawl.model.syntax.Syntax;
import dev.scrawl.model.text.Line;
import dev.scrawl.model.text.Text;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Works out the indentation of lines from their brackets and tags. It is given the lines in order. */
final class Nesting {
    /** The languages in which brackets or tags make every block. */
    private static final Set<String> LANGUAGES =
            Set.of(("c cpp csharp css dart glsl go graphql groovy hcl html java javascript json json5 jsonc "
                            + "jsx kotlin less nginx objective-c objective-cpp perl php powershell proto r rust scss solidity svelte swift terraform tsx typescript vue xml xsl zig")
                    .split(" "));

    private static final Pattern LABEL = Pattern.compile("(?:case\\b.*|default\\s*):\\s*\\{?");
    private static final Pattern BRACELESS =
            Pattern.compile("(?:}\\s*)?(?:else|(?:else\\s+)?(?:if|for|while)\\s*\\(.*\\))");
    private static final Pattern CONTINUES = Pattern.compile("\\??\\.[^.]|[?:+] |&&|\\|\\|");
    private static final Pattern OPENS_PROSE = Pattern.compile("//|/\\*|#|<!--|[\"'`]");
    private static final Set<String> VERBATIM = Set.of("</pre", "</textarea");

    /** An open bracket or tag, with the width of the statement that it belongs to. */
    private record Block(String key, int width, boolean hasLabels) {}

    private final Text text;
    private final Syntax syntax;
    private final Marks marks;
    private final Indentation indentation;
    private final Deque<Block> open = new ArrayDeque<>();
    private int outermost;
    private int shift;
    private String previous = "";
    private int previousWidth;

    Nesting(Text text, Syntax syntax, Indentation indentation) {
        this.text = text;
        this.syntax = syntax;
        this.indentation = indentation;
        marks = new Marks(text, syntax);
    }

    static boolean decides(Syntax syntax) {
        return LANGUAGES.contains(syntax.language());
    }

    /** Reads a line that stays where it is. */
    void pass(Line line) {
        take(line, false);
    }

    /** Reads a line, and returns the width that its indentation should have. */
    int place(Line line) {
        return take(line, true);
    }

    private int take(Line line, boolean moves) {
        int present = indentation.width(Indentation.leading(text, line));
        String code = text.slice(line).strip();
        List<Mark> found = marks.on(line.number()).stream()
                .filter(mark -> !mark.key().equals("\"") && !mark.key().equals("<"))
                .toList();
        List<String> scopes = syntax.scopesAt(text, line.start());
        int width;
        if (continuesProse(line, scopes)) {
            boolean comment = scopes.stream().anyMatch(scope -> ScopeSelector.isA(scope, "comment"));
            width = moves && comment ? Math.max(0, present + shift) : present;
            previous = code;
        } else if (isVerbatim(code)) {
            width = present;
        } else {
            int wanted = wanted(line, code, found);
            width = moves ? wanted : present;
            shift = width - present;
            if (!code.isEmpty()) {
                outermost = open.isEmpty() && !continues(code) && !isBody(code) ? width : outermost;
                previous = code;
                previousWidth = width;
            }
        }
        follow(found, width);
        return width;
    }

    private int wanted(Line line, String code, List<Mark> found) {
        int level = indentation.tabSize();
        if (!found.isEmpty() && found.getFirst().span().from() == Indentation.skipBlanks(text, line.start())) {
            Optional<Block> ended = endedBy(found.getFirst());
            if (ended.isPresent()) {
                return ended.get().width();
            }
            if (!found.getFirst().opens() && open.isEmpty()) {
                return Math.max(0, outermost - level);
            }
        }
        if (isBody(code)) {
            return previousWidth + level;
        }
        if (open.isEmpty()) {
            return outermost + (continues(code) ? level : 0);
        }
        Block block = open.getFirst();
        int inside = block.width() + level;
        int label = syntax.language().equals("go") ? block.width() : inside;
        if (LABEL.matcher(code).matches()) {
            open.pop();
            open.push(new Block(block.key(), block.width(), true));
            return label;
        }
        return (block.hasLabels() ? label + level : inside) + (continues(code) ? level : 0);
    }

    private void follow(List<Mark> found, int width) {
        int statement = width;
        for (Mark mark : found) {
            Optional<Block> ended = endedBy(mark);
            if (ended.isPresent()) {
                statement = Math.min(statement, ended.get().width());
                while (!open.pop().key().equals(mark.key())) {
                    // Whatever was left open inside ends with it.
                }
            }
            if (mark.opens()) {
                open.push(new Block(mark.key(), statement, false));
            }
        }
    }

    /** A tag whose end may be left out, such as {@code <li>}, is also ended by the next of its kind. */
    private Optional<Block> endedBy(Mark mark) {
        return open.stream()
                .limit(!mark.opens() ? Long.MAX_VALUE : mark.mayBeAlone() ? 1 : 0)
                .filter(block -> block.key().equals(mark.key()))
                .findFirst();
    }

    private boolean isBody(String code) {
        return !code.startsWith("{") && BRACELESS.matcher(previous).matches();
    }

    private boolean continues(String code) {
        return !previous.isEmpty()
                && !ScopeSelector.isA(syntax.baseScope(), "source.css")
                && "{}([;,/>".indexOf(previous.charAt(previous.length() - 1)) < 0
                && CONTINUES.matcher(code).lookingAt();
    }

    private boolean continuesProse(Line line, List<String> scopes) {
        if (line.number() == 0 || !Marks.isProse(scopes)) {
            return false;
        }
        return !OPENS_PROSE.matcher(text.slice(line)).lookingAt() || isInsideString(line.start() - 1);
    }

    private boolean isInsideString(int lineEnd) {
        List<String> scopes = syntax.scopesAt(text, lineEnd);
        return scopes.stream().anyMatch(scope -> ScopeSelector.isA(scope, "string"))
                && !scopes.getLast().startsWith("punctuation.definition.string.end");
    }

    private boolean isVerbatim(String code) {
        return (code.startsWith("#") && Set.of("c", "cpp", "objective-c").contains(syntax.language()))
                || (!open.isEmpty() && VERBATIM.contains(open.getFirst().key()));
    }
}
