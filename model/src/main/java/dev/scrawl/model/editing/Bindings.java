package dev.scrawl.model.editing;

import dev.scrawl.model.command.CommandCall;
import dev.scrawl.model.command.Declarations;
import dev.scrawl.model.json.Json;
import dev.scrawl.model.keymap.Condition;
import dev.scrawl.model.keymap.Platform;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Collects default bindings that need a context or differ by platform. Later ones win. */
public final class Bindings {
    private final List<Map<String, Object>> bindings = new ArrayList<>();

    private final List<Condition> shared = new ArrayList<>();

    /** Adds a condition to all bindings from here on. */
    public Bindings inContext(Condition condition) {
        shared.add(condition);
        return this;
    }

    /** Binds keys, with spaces between those of a chord, to a command written as {@code NAME {json}}. */
    public Bindings on(String keys, String call, Condition... context) {
        return add(List.of(Platform.values()), keys, call, context);
    }

    /** Binds keys on the given platforms only. */
    public Bindings on(List<Platform> platforms, String keys, String call) {
        return add(platforms, keys, call);
    }

    /** Binds some keys on Linux and Windows, and others on macOS. */
    public Bindings either(String keys, String macKeys, String call) {
        return add(List.of(Platform.LINUX, Platform.WINDOWS), keys, call).mac(macKeys, call);
    }

    public Bindings mac(String keys, String call) {
        return add(List.of(Platform.OSX), keys, call);
    }

    public void declareTo(Declarations declarations) {
        declarations.bindings(Json.write(bindings));
    }

    /** Holds if the key has this value for every selection. */
    public static Condition is(String key, Object value) {
        return new Condition(key, Condition.Operator.EQUAL, value, true);
    }

    /** Holds if the regex is found in the key's text for every selection. */
    public static Condition contains(String key, String regex) {
        return new Condition(key, Condition.Operator.REGEX_CONTAINS, regex, true);
    }

    /** Holds if the regex is found in the key's text for no selection. */
    public static Condition lacks(String key, String regex) {
        return new Condition(key, Condition.Operator.NOT_REGEX_CONTAINS, regex, true);
    }

    private Bindings add(List<Platform> platforms, String keys, String call, Condition... context) {
        CommandCall parsed = CommandCall.parse(call);
        bindings.add(Map.of(
                "keys", Arrays.asList(keys.split(" ", -1)),
                "command", parsed.name(),
                "args", parsed.args(),
                "context", Stream.concat(shared.stream(), Stream.of(context)).toList(),
                "platforms", platforms));
        return this;
    }
}
