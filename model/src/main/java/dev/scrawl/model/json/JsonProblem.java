package dev.scrawl.model.json;

import dev.scrawl.model.error.Problem;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A problem at a known place in a JSON value or its source. */
public final class JsonProblem extends Problem {
    private final List<String> path;
    private final int line;
    private final String reason;

    private JsonProblem(String message, List<String> path, int line, String reason, @Nullable Throwable cause) {
        super(message, cause);
        this.path = List.copyOf(path);
        this.line = line;
        this.reason = reason;
    }

    public static JsonProblem onLine(int line, String reason, @Nullable Throwable cause) {
        return new JsonProblem("line " + line + ": " + reason, List.of(), line, reason, cause);
    }

    /** A problem with the value of a member, as a problem of the object that holds it. */
    public static JsonProblem inMember(String name, Problem inner) {
        return within(name, "\"" + name + "\": " + inner.getMessage(), inner);
    }

    /** A problem with an item, as a problem of the list that holds it. */
    public static JsonProblem inItem(int index, Problem inner) {
        return within(Integer.toString(index), inner.getMessage(), inner);
    }

    static JsonProblem within(String step, String message, Problem inner) {
        List<String> path = new ArrayList<>(List.of(step));
        if (inner instanceof JsonProblem located) {
            path.addAll(located.path);
        }
        return new JsonProblem(message, path, 0, message, inner);
    }

    /** The member names and item indexes that lead to the value at fault. */
    List<String> path() {
        return path;
    }

    /** The line of a syntax error; 0 for any other problem. */
    int line() {
        return line;
    }

    /** The message without its line. */
    String reason() {
        return reason;
    }
}
