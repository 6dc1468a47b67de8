package dev.scrawl.model.keymap;

import dev.scrawl.model.command.Command;
import dev.scrawl.model.command.CommandCall;
import dev.scrawl.model.error.Problem;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Bindings in order; where several apply, the last one wins. */
public record Keymap(List<KeyBinding> bindings) {
    public Keymap {
        bindings = List.copyOf(bindings);
    }

    /** The keys that commands declare, and over them the bindings that features declare as JSON. */
    public static Keymap defaults(
            Collection<? extends Command<?>> commands, List<String> keymapJson, Platform platform) {
        List<KeyBinding> bindings = new ArrayList<>();
        for (Command<?> command : commands) {
            for (Command.Entry entry : command.entries()) {
                // Reversed, so that the first key declared is the one that menus show.
                for (String chord : entry.keys().reversed()) {
                    bindings.add(new KeyBinding(
                            KeyStroke.parseChord(chord, platform).stream()
                                    .map(stroke -> stroke.clearOfTyping(platform))
                                    .toList(),
                            new CommandCall(command.name(), entry.args()),
                            List.of()));
                }
            }
        }
        keymapJson.forEach(json -> bindings.addAll(parse(json, platform).bindings()));
        return new Keymap(bindings);
    }

    /** Reads bindings that must be right; {@link KeymapFile} is for those of users. */
    public static Keymap parse(String json, Platform platform) {
        KeymapFile file = KeymapFile.read("bindings", json, platform, _ -> {});
        if (!file.mistakes().isEmpty()) {
            throw new Problem(file.mistakes().getFirst().toString());
        }
        return new Keymap(file.bindings());
    }

    public Keymap plus(List<KeyBinding> later) {
        if (later.isEmpty()) {
            return this;
        }
        List<KeyBinding> all = new ArrayList<>(bindings);
        all.addAll(later);
        return new Keymap(all);
    }

    /** Asks {@code applies}, which {@link Contexts#in} makes, only of bindings whose keys fit, last first. */
    public Resolution resolve(List<KeyPress> presses, Predicate<KeyBinding> applies) {
        Set<List<KeyStroke>> unbound = new HashSet<>();
        for (KeyBinding binding : bindings.reversed()) {
            if (!binding.startsWith(presses) || isCutOff(binding, unbound) || !applies.test(binding)) {
                continue;
            }
            if (binding.keys().size() == presses.size()) {
                return outcome(binding, presses.getLast());
            }
            if (!binding.unbinds()) {
                return new Resolution.Pending();
            }
            unbound.add(binding.keys());
        }
        return new Resolution.Unbound();
    }

    /**
     * The keys to show for each call, best first: those that work in any context, then the others, later before
     * earlier. Keys that a later binding always takes are left out, as are typed characters.
     */
    public Map<CommandCall, List<List<KeyStroke>>> keysByCall() {
        List<KeyBinding> always = new ArrayList<>();
        List<KeyBinding> sometimes = new ArrayList<>();
        Set<List<KeyStroke>> taken = new HashSet<>();
        Set<List<KeyStroke>> prefixes = new HashSet<>();
        for (KeyBinding binding : bindings.reversed()) {
            List<KeyStroke> keys = binding.keys();
            if (isCutOff(binding, taken) || prefixes.contains(keys)) {
                continue;
            }
            if (binding.context().isEmpty()) {
                always.add(binding);
                taken.add(keys);
                for (int length = 1; length < keys.size() && !binding.unbinds(); length++) {
                    prefixes.add(keys.subList(0, length));
                }
            } else if (!keys.getFirst().modifiers().isEmpty()
                    || keys.getFirst().key().length() > 1) {
                sometimes.add(binding);
            }
        }
        always.addAll(sometimes);
        Map<CommandCall, List<List<KeyStroke>>> found = new LinkedHashMap<>();
        for (KeyBinding binding : always) {
            List<List<KeyStroke>> keys = found.computeIfAbsent(binding.call(), _ -> new ArrayList<>());
            if (!keys.contains(binding.keys())) {
                keys.add(binding.keys());
            }
        }
        return found;
    }

    private static boolean isCutOff(KeyBinding binding, Set<List<KeyStroke>> chords) {
        for (int length = 1; length <= binding.keys().size(); length++) {
            if (chords.contains(binding.keys().subList(0, length))) {
                return true;
            }
        }
        return false;
    }

    private static Resolution outcome(KeyBinding binding, KeyPress last) {
        if (binding.unbinds()) {
            return new Resolution.Unbound();
        }
        if (binding.swallows()) {
            return new Resolution.Swallowed();
        }
        if (!binding.keys().getLast().equals(KeyStroke.ANY_CHARACTER)) {
            return new Resolution.Run(binding.call());
        }
        Map<String, Object> args = new HashMap<>(binding.call().args());
        args.put("character", last.character());
        return new Resolution.Run(new CommandCall(binding.call().name(), args));
    }
}
