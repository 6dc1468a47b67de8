package dev.scrawl.model.running.tests;

import dev.scrawl.model.text.Text;
import java.util.List;

/** The classes around a caret, outermost first, and the test function it is in; either may be empty. */
public record TestPlace(List<String> classes, String function) {
    static final TestPlace WHOLE_FILE = new TestPlace(List.of(), "");

    /** Reads the whole text. A language other than Python or Java has no places finer than the file. */
    public static TestPlace at(Text text, int caret, String language) {
        return switch (language) {
            case "python" -> PythonTests.at(text.toString(), caret);
            case "java" -> JavaTests.at(text.toString(), caret);
            default -> WHOLE_FILE;
        };
    }
}
