package dev.scrawl.model.editing.snippets;

import dev.scrawl.model.error.Problem;
import dev.scrawl.model.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** A snippet written out for one caret: its text, and its stops counted from the start of that text. */
final class Expansion {
    /** Mirrors of mirrors multiply, so a few lines of snippet could otherwise fill the memory. */
    private static final int MAX_PARTS = 200_000;

    private final StringBuilder out = new StringBuilder();
    private final List<Stop> stops = new ArrayList<>();
    private final Map<Integer, List<Part>> defaults = new HashMap<>();
    private final Map<Integer, List<String>> choices = new HashMap<>();
    private final Set<Integer> open = new HashSet<>();
    private final Function<String, Optional<String>> variables;
    private final String indent;
    private final String tab;

    /** Where the snippet's own indentation of the current line starts, or -1 on its first line. */
    private int lineStart = -1;

    private int written;
    private int rank;

    /**
     * @param indent what each further line starts with
     * @param tab what a tab in the snippet stands for
     */
    Expansion(List<Part> parts, Function<String, Optional<String>> variables, String indent, String tab) {
        this.variables = variables;
        this.indent = indent;
        this.tab = tab;
        collectDefaults(parts);
        write(parts, true);
        if (stops.stream().noneMatch(stop -> stop.number() == 0 && stop.isTypedIn())) {
            stops.add(new Stop(0, new Span(out.length(), out.length()), rank++, rank++, 0, Optional.empty()));
        }
    }

    String text() {
        return out.toString();
    }

    List<Stop> stops() {
        return stops;
    }

    /** What each field offers, by its number. */
    Map<Integer, List<String>> choices() {
        return choices;
    }

    private void collectDefaults(List<Part> parts) {
        for (Part part : parts) {
            if (part instanceof Part.Field field && !field.content().isEmpty()) {
                defaults.putIfAbsent(field.number(), field.content());
                choices.putIfAbsent(field.number(), field.choices());
                collectDefaults(field.content());
            } else if (part instanceof Part.Variable variable) {
                collectDefaults(variable.fallback());
            }
        }
    }

    private void write(List<Part> parts, boolean withStops) {
        for (Part part : parts) {
            if (++written > MAX_PARTS || open.size() > 100) {
                throw new Problem("The snippet's fields mirror one another too often to be written out");
            }
            switch (part) {
                case Part.Literal literal -> writeLiteral(literal.text());
                case Part.Field field -> writeField(field, withStops);
                case Part.Variable variable -> writeVariable(variable, withStops);
            }
        }
    }

    private void writeLiteral(String text) {
        for (int i = 0; i < text.length(); i++) {
            switch (text.charAt(i)) {
                case '\t' -> out.append(tab);
                case '\n' ->
                    lineStart = out.append('\n')
                            .append(text.startsWith("\n", i + 1) ? "" : indent)
                            .length();
                default -> out.append(text.charAt(i));
            }
        }
    }

    private void writeField(Part.Field field, boolean withStops) {
        int from = out.length();
        int opens = rank++;
        if (open.add(field.number())) {
            write(
                    defaults.getOrDefault(field.number(), List.of()),
                    withStops && field.substitution().isEmpty());
            open.remove(field.number());
        }
        field.substitution().ifPresent(substitution -> substitute(from, substitution));
        if (withStops) {
            stops.add(new Stop(field.number(), new Span(from, out.length()), opens, rank++, 0, field.substitution()));
        }
    }

    private void writeVariable(Part.Variable variable, boolean withStops) {
        Optional<String> known = variables.apply(variable.name());
        String value = known.orElse("");
        if (value.isEmpty() && !variable.fallback().isEmpty()) {
            write(variable.fallback(), withStops);
        } else if (known.isEmpty()) {
            // Most likely a variable of the snippet's own language, such as a shell's.
            out.append(variable.source());
        } else {
            String result =
                    variable.substitution().map(each -> each.apply(value)).orElse(value);
            out.append(result.replace("\n", "\n" + ownIndent()));
        }
    }

    private void substitute(int from, Substitution substitution) {
        out.replace(from, out.length(), substitution.apply(out.substring(from)));
        lineStart = Math.min(lineStart, out.length());
    }

    /** A value's lines bring the text's indentation with them, and lack only what the snippet adds. */
    private String ownIndent() {
        int start = Math.max(0, lineStart);
        int end = start;
        while (end < out.length() && (out.charAt(end) == ' ' || out.charAt(end) == '\t')) {
            end++;
        }
        return out.substring(start, end);
    }
}
