package dev.scrawl.model.running.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the test at a caret by Python's indentation. */
final class PythonTests {
    private static final Pattern HEADER =
            Pattern.compile("(?:async\\s+)?(def|class)\\s+(\\w+)", Pattern.UNICODE_CHARACTER_CLASS);

    private record Block(int indent, boolean isClass, String name) {}

    private PythonTests() {}

    static TestPlace at(String source, int caret) {
        String code = CodeMask.of(source, "#", false);
        List<Block> blocks = new ArrayList<>();
        boolean decorating = false;
        // A decorator belongs to the definition below it, so reading goes on to that.
        for (int start = 0, end; start < code.length() && (start <= caret || decorating); start = end + 1) {
            end = endOfStatement(code, start);
            String line = code.substring(start, end);
            if (line.isBlank()) {
                continue;
            }
            String statement = line.stripLeading();
            int indent = line.length() - statement.length();
            blocks.removeIf(block -> block.indent() >= indent);
            decorating = statement.startsWith("@");
            Matcher header = HEADER.matcher(statement);
            if (header.lookingAt()) {
                blocks.add(new Block(indent, header.group(1).equals("class"), header.group(2)));
            }
        }
        List<String> classes =
                blocks.stream().takeWhile(Block::isClass).map(Block::name).toList();
        String function =
                classes.size() < blocks.size() ? blocks.get(classes.size()).name() : "";
        return new TestPlace(classes, function.startsWith("test") ? function : "");
    }

    private static int endOfStatement(String code, int start) {
        int depth = 0;
        for (int i = start; i < code.length(); i++) {
            char c = code.charAt(i);
            if (c == '\\') {
                i++;
            } else if ("([{".indexOf(c) >= 0) {
                depth++;
            } else if (")]}".indexOf(c) >= 0) {
                depth--;
            } else if (c == '\n' && depth <= 0) {
                return i;
            }
        }
        return code.length();
    }
}
