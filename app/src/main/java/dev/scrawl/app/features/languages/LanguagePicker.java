package dev.scrawl.app.features.languages;

import dev.scrawl.app.ui.QuickPanel;
import dev.scrawl.app.ui.QuickPanel.Item;
import dev.scrawl.app.workbench.Editor;
import dev.scrawl.model.fuzzy.Fuzzy;
import dev.scrawl.storage.api.DocumentInfo;
import dev.scrawl.themes.grammar.Language;
import dev.scrawl.themes.grammar.Languages;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;

/** Lists the languages to choose from. Typing an alias or an extension, such as {@code ts}, puts its language first. */
final class LanguagePicker {
    private static final int NO_MATCH = Integer.MIN_VALUE;

    private LanguagePicker() {}

    /** Hands on a language's id, or {@code auto} for the choice to detect it. */
    static void show(Editor editor, String auto, Consumer<String> onChoose) {
        Languages languages = editor.services().get(LanguageCatalog.SERVICE).languages();
        DocumentInfo info = editor.document().info();
        List<Item<String>> items = new ArrayList<>();
        items.add(new Item<>(auto, "Detect Automatically", "", info.languageChosen() ? "" : "on"));
        languages.all().stream()
                .filter(language -> !language.partial())
                .sorted(Comparator.comparing(Language::name, String.CASE_INSENSITIVE_ORDER))
                .forEach(language -> items.add(new Item<>(
                        language.id(),
                        language.name(),
                        "." + language.extension(),
                        language.id().equals(info.language()) ? "current" : "")));
        QuickPanel<String> panel = new QuickPanel<>(editor.window().overlays(), "Set the language", onChoose);
        panel.items(items)
                .onQuery(query -> panel.items(query.isBlank() ? items : ranked(items, query.strip(), languages)))
                .selecting(Math.max(0, items.stream().map(Item::value).toList().indexOf(info.language())))
                .show();
    }

    private static List<Item<String>> ranked(List<Item<String>> items, String query, Languages languages) {
        String named =
                languages.find(query.replaceFirst("^\\.", "")).map(Language::id).orElse("");
        ToIntFunction<Item<String>> score = item -> item.value().equals(named)
                ? Integer.MAX_VALUE
                : Fuzzy.match(query, item.title()).map(Fuzzy.Match::score).orElse(NO_MATCH);
        return items.stream()
                .filter(item -> score.applyAsInt(item) != NO_MATCH)
                .sorted(Comparator.comparingInt(score).reversed())
                .toList();
    }
}
