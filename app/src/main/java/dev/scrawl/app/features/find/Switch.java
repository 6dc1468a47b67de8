package dev.scrawl.app.features.find;

import dev.scrawl.model.editing.find.Search;
import java.util.Arrays;
import java.util.Optional;

/** The on-off buttons of the find panel, in their order. */
enum Switch {
    REGEX("toggle_regex", "Regular Expression", ".*", "r"),
    CASE_SENSITIVE("toggle_case_sensitive", "Case Sensitive", "Aa", "c"),
    WHOLE_WORD("toggle_whole_word", "Whole Word", "Word", "w"),
    WRAP("toggle_wrap", "Wrap Around", "Wrap", ""),
    IN_SELECTION("toggle_in_selection", "In Selection", "Selection", "l"),
    PRESERVE_CASE("toggle_preserve_case", "Preserve Case", "Keep Case", "u");

    private final String command;
    private final String caption;
    private final String label;
    private final String letter;

    Switch(String command, String caption, String label, String letter) {
        this.command = command;
        this.caption = caption;
        this.label = label;
        this.letter = letter;
    }

    String command() {
        return command;
    }

    String caption() {
        return caption;
    }

    String label() {
        return label;
    }

    /** The letter of its default key. */
    Optional<String> letter() {
        return Optional.of(letter).filter(key -> !key.isEmpty());
    }

    /** The option of the search that it stands for; the others are a setting and a part of the editor's state. */
    Optional<Search.Option> option() {
        return Arrays.stream(Search.Option.values())
                .filter(option -> option.name().equals(name()))
                .findFirst();
    }
}
