package dev.scrawl.model.settings;

import dev.scrawl.model.error.Problem;
import dev.scrawl.model.json.Json;
import dev.scrawl.model.json.JsonBinding;
import dev.scrawl.model.json.JsonProblem;
import dev.scrawl.model.json.JsonSource;
import dev.scrawl.model.json.Mistake;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The usable values of one settings file, and what was wrong with the others. */
public record SettingsLayer(Map<String, Object> values, List<Mistake> mistakes) {
    /** The member of a project file that holds its settings. */
    private static final String PROJECT_MEMBER = "settings";

    /** Reads files against the declared settings. Whatever is mistaken keeps its value from {@code lastGood}. */
    public record Reader(Map<String, Setting<?>> declared) {
        public SettingsLayer read(String file, String source, Map<String, Object> lastGood) {
            return read(file, source, lastGood, Function.identity(), Function.identity());
        }

        public SettingsLayer readProject(String file, String source, Map<String, Object> lastGood) {
            return read(
                    file,
                    source,
                    lastGood,
                    project -> JsonBinding.object(project.getOrDefault(PROJECT_MEMBER, Map.of())),
                    problem -> JsonProblem.inMember(PROJECT_MEMBER, problem));
        }

        /** Why a value cannot be used, if it cannot. */
        public Optional<Problem> refusal(String name, Object json) {
            Setting<?> setting = declared.get(name);
            try {
                if (setting != null && !json.equals(Json.Null.NULL)) {
                    setting.read(json);
                }
                return Optional.empty();
            } catch (Problem e) {
                return Optional.of(JsonProblem.inMember(name, e));
            }
        }

        private SettingsLayer read(
                String file,
                String source,
                Map<String, Object> lastGood,
                Function<Map<String, Object>, Map<String, Object>> settingsOf,
                Function<Problem, Problem> inFile) {
            Map<String, Object> written;
            try {
                written = JsonSource.isBlank(source) ? Map.of() : settingsOf.apply(Json.parseObject(source));
            } catch (Problem e) {
                Map<String, Object> usable = new LinkedHashMap<>(lastGood);
                usable.entrySet()
                        .removeIf(old -> refusal(old.getKey(), old.getValue()).isPresent());
                return new SettingsLayer(usable, List.of(Mistake.locate(file, source, e)));
            }
            Map<String, Object> values = new LinkedHashMap<>();
            List<Mistake> mistakes = new ArrayList<>();
            Mistake.Locator locator = new Mistake.Locator(file, source);
            written.forEach((name, json) -> {
                Optional<Problem> refusal = refusal(name, json);
                refusal.ifPresent(problem -> mistakes.add(locator.locate(inFile.apply(problem))));
                Object value = refusal.isEmpty() ? json : lastGood.get(name);
                if (value != null && refusal(name, value).isEmpty()) {
                    values.put(name, value);
                }
                if (!declared.containsKey(name) && !name.equals("$schema")) {
                    Optional<String> meant = Spelling.nearest(name, declared.keySet());
                    String advice = meant.map(near -> "; did you mean \"" + near + "\"?")
                            .orElse("");
                    Mistake unknown = locator.locate(
                            inFile.apply(JsonProblem.inMember(name, new Problem("no such setting" + advice))));
                    mistakes.add(meant.isPresent() ? unknown : unknown.asHarmless());
                }
            });
            return new SettingsLayer(values, mistakes);
        }
    }
}
