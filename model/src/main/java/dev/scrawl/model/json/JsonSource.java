package dev.scrawl.model.json;

import java.util.Comparator;
import java.util.Optional;

/** Changes the source of a JSON object while keeping its comments, order and layout. */
public final class JsonSource {
    private JsonSource() {}

    /** Whether there is nothing but white space and comments. */
    public static boolean isBlank(String source) {
        return skipBlank(source, 0) == source.length();
    }

    /** Replaces the value of a top-level member, or adds the member at the end. */
    public static String withMember(String source, String name, Object value) {
        if (isBlank(source)) {
            return withMember(source + (source.isEmpty() || source.endsWith("\n") ? "" : "\n") + "{\n}\n", name, value);
        }
        Json.parseObject(source);
        JsonOutline object = JsonOutline.of(source);
        JsonOutline old = object.parts().get(name);
        if (old != null) {
            return source.substring(0, old.from()) + Json.write(value) + source.substring(old.to());
        }
        Optional<JsonOutline> last = object.parts().values().stream().max(Comparator.comparingInt(JsonOutline::to));
        int close = object.to() - 1;
        String indent = last.map(member -> indentAt(source, member.from()))
                .filter(found -> !found.isEmpty())
                .orElse("    ");
        String head = source.substring(0, close).stripTrailing();
        StringBuilder out = new StringBuilder(head);
        last.filter(member -> source.charAt(skipBlank(source, member.to())) != ',')
                .ifPresent(member -> out.insert(member.to(), ','));
        return out + "\n" + indent + Json.write(name) + ": " + Json.write(value) + "\n" + source.substring(close);
    }

    private static String indentAt(String source, int offset) {
        String line = source.substring(source.lastIndexOf('\n', offset) + 1, offset);
        return line.substring(0, line.length() - line.stripLeading().length());
    }

    private static int skipBlank(String source, int from) {
        int at = from;
        while (at < source.length()) {
            if (Character.isWhitespace(source.charAt(at))) {
                at++;
            } else if (source.startsWith("//", at)) {
                int end = source.indexOf('\n', at);
                at = end < 0 ? source.length() : end;
            } else if (source.startsWith("/*", at) && source.indexOf("*/", at + 2) > 0) {
                at = source.indexOf("*/", at + 2) + 2;
            } else {
                break;
            }
        }
        return at;
    }
}
