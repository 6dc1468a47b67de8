package dev.scrawl.model.running.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the JUnit test at a caret by Java's braces. */
final class JavaTests {
    private static final String NAME = "(\\p{javaJavaIdentifierPart}++)";
    private static final Pattern TYPE = Pattern.compile("\\b(?:class|interface|enum|record)\\s+" + NAME);
    private static final Pattern METHOD = Pattern.compile("(?<![@.\\w])" + NAME + "\\s*\\(");
    private static final Pattern MARKED =
            Pattern.compile("@[\\w.]*(?:Test|TestFactory|TestTemplate|Property|Example)\\b");

    /** Braces with the declaration before them, which begins at {@code start}. */
    private record Block(int start, String header) {}

    private JavaTests() {}

    static TestPlace at(String source, int caret) {
        String code = CodeMask.of(source, "//", true);
        int lineStart = source.lastIndexOf('\n', caret - 1) + 1;
        List<Block> blocks = blocksAround(code, lineStart, (source + "\n").indexOf('\n', caret));
        List<String> classes = new ArrayList<>();
        for (Block block : blocks) {
            Matcher type = TYPE.matcher(block.header());
            if (!type.find()) {
                return new TestPlace(classes, testName(block.header()));
            }
            classes.add(type.group(1));
        }
        Matcher first = TYPE.matcher(code);
        return new TestPlace(classes.isEmpty() && first.find() ? List.of(first.group(1)) : classes, "");
    }

    /** The innermost block that touches the line, after those around it. What parentheses hold is passed over. */
    private static List<Block> blocksAround(String code, int lineStart, int lineEnd) {
        List<Block> open = new ArrayList<>();
        StringBuilder header = new StringBuilder();
        int start = 0;
        int parentheses = 0;
        for (int i = 0; i < code.length(); i++) {
            char c = code.charAt(i);
            if (parentheses > 0 || c == '(') {
                header.append(parentheses == 0 ? "(" : "");
                parentheses += c == '(' ? 1 : c == ')' ? -1 : 0;
            } else if (c == '{' || c == '}' || c == ';') {
                if (c == '{') {
                    open.add(new Block(start, header.toString()));
                } else if (c == '}' && !open.isEmpty()) {
                    if (i >= lineStart && open.getLast().start() <= lineEnd) {
                        break;
                    }
                    open.removeLast();
                }
                header.setLength(0);
            } else if (!header.isEmpty() || !Character.isWhitespace(c)) {
                start = header.isEmpty() ? i : start;
                header.append(c);
            }
        }
        return open.stream().filter(block -> block.start() <= lineEnd).toList();
    }

    private static String testName(String header) {
        Matcher method = METHOD.matcher(header);
        if (!method.find()) {
            return "";
        }
        return MARKED.matcher(header).find() || method.group(1).startsWith("test") ? method.group(1) : "";
    }
}
