package dev.scrawl.app.features.search;

import dev.scrawl.storage.search.NoteSearch;
import dev.scrawl.storage.search.query.Filter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;

/** The drop-downs that narrow a search to a project, a language or a tag. */
final class FilterBar extends HBox {
    private record Menu(
            ComboBox<String> box, Function<NoteSearch.Labels, List<String>> values, Function<String, Filter> filter) {}

    private final List<Menu> menus = new ArrayList<>();
    private final Runnable onChange;

    FilterBar(Runnable onChange) {
        super(6);
        this.onChange = onChange;
        add("Project", NoteSearch.Labels::projects, Filter.Project::new);
        add("Language", NoteSearch.Labels::languages, Filter.Language::new);
        add("Tag", NoteSearch.Labels::tags, Filter.Tag::new);
    }

    private void add(String name, Function<NoteSearch.Labels, List<String>> values, Function<String, Filter> filter) {
        ComboBox<String> box = new ComboBox<>();
        box.getItems().add("Any " + name.toLowerCase(Locale.ROOT));
        box.getSelectionModel().selectFirst();
        box.setAccessibleText(name);
        box.getStyleClass().add("small");
        box.setPrefWidth(140);
        box.getSelectionModel().selectedIndexProperty().addListener((_, _, _) -> onChange.run());
        menus.add(new Menu(box, values, filter));
        getChildren().add(box);
    }

    /** Adds the values that a menu lacks, leaving what is chosen. */
    void offer(NoteSearch.Labels labels) {
        for (Menu menu : menus) {
            List<String> added = new ArrayList<>(menu.values().apply(labels));
            added.removeAll(Set.copyOf(menu.box().getItems()));
            menu.box().getItems().addAll(added);
        }
    }

    List<Filter> chosen() {
        return menus.stream()
                .filter(menu -> menu.box().getSelectionModel().getSelectedIndex() > 0)
                .map(menu -> menu.filter().apply(menu.box().getSelectionModel().getSelectedItem()))
                .toList();
    }

    boolean isMenuOpen() {
        return menus.stream().anyMatch(menu -> menu.box().isShowing());
    }
}
