package dev.scrawl.model.running;

import dev.scrawl.model.regex.UserRegex;
import dev.scrawl.model.running.shell.ShellLine;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Fills in {@code $name}, {@code ${name}}, {@code ${name:default}} and {@code ${name/regex/replacement/flags}}. A value
 * is never read again for variables; {@code \$} is a dollar sign, and an unknown name stays as it is written.
 */
public record Variables(Map<String, String> values) {
    private static final Pattern NAME = Pattern.compile("\\$(\\{?)([A-Za-z_]\\w*)");
    private static final Pattern REWRITE = Pattern.compile("/((?:\\\\.|[^/\\\\])*+)/((?:\\\\.|[^/\\\\])*+)/?([gi]*)");

    public Variables {
        values = Map.copyOf(values);
    }

    /** These variables with others on top. */
    public Variables with(Map<String, String> more) {
        Map<String, String> all = new HashMap<>(values);
        all.putAll(more);
        return new Variables(all);
    }

    public String get(String name) {
        return values.getOrDefault(name, "");
    }

    public String expand(String template) {
        StringBuilder out = new StringBuilder();
        expand(template, out::append, out::append);
        return out.toString();
    }

    /** Expands every string in parsed JSON. */
    public Object expandJson(Object json) {
        return switch (json) {
            case String text -> expand(text);
            case List<?> items -> items.stream().map(this::expandJson).toList();
            case Map<?, ?> members -> {
                Map<String, Object> expanded = new HashMap<>();
                members.forEach((name, value) -> expanded.put(name.toString(), expandJson(value)));
                yield expanded;
            }
            default -> json;
        };
    }

    String expand(String template, ShellLine line) {
        expand(template, line::code, line::value);
        return line.toString();
    }

    private void expand(String template, Consumer<String> code, Consumer<String> data) {
        Matcher variable = NAME.matcher(template);
        int at = 0;
        while (at < template.length()) {
            int end = variable.region(at, template.length()).lookingAt() && values.containsKey(variable.group(2))
                    ? fill(template, variable, code, data)
                    : -1;
            if (end < 0) {
                at += template.startsWith("\\$", at) ? 1 : 0;
                end = at + 1;
                code.accept(template.substring(at, end));
            }
            at = end;
        }
    }

    /** Returns where the variable ends, or -1 if it is in no form of ours. */
    private int fill(String template, Matcher variable, Consumer<String> code, Consumer<String> data) {
        String value = get(variable.group(2));
        if (variable.group(1).isEmpty()) {
            data.accept(value);
            return variable.end();
        }
        int close = closingBrace(template, variable.end());
        if (close < 0) {
            return -1;
        }
        String rest = template.substring(variable.end(), close);
        Matcher rewrite = REWRITE.matcher(rest);
        if (rest.startsWith(":") && value.isEmpty()) {
            expand(rest.substring(1), code, data);
        } else if (rest.isEmpty() || rest.startsWith(":")) {
            data.accept(value);
        } else if (rewrite.matches()) {
            data.accept(rewritten(value, rewrite.group(1), rewrite.group(2), rewrite.group(3)));
        } else {
            return -1;
        }
        return close + 1;
    }

    private static String rewritten(String value, String pattern, String replacement, String flags) {
        UserRegex regex = UserRegex.compile(pattern, flags.contains("i"));
        if (flags.contains("g")) {
            return regex.replaceAll(value, replacement);
        }
        return regex.find(value)
                .map(m -> value.substring(0, m.start()) + m.expand(replacement) + value.substring(m.end()))
                .orElse(value);
    }

    private static int closingBrace(String template, int from) {
        int depth = 0;
        for (int i = from; i < template.length(); i += template.charAt(i) == '\\' ? 2 : 1) {
            depth += template.charAt(i) == '{' ? 1 : template.charAt(i) == '}' ? -1 : 0;
            if (depth < 0) {
                return i;
            }
        }
        return -1;
    }
}
