package dev.scrawl.app.features.menus;

import static dev.scrawl.app.testing.Desktop.press;
import static dev.scrawl.app.testing.Desktop.type;
import static dev.scrawl.app.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.app.testing.Bench;
import dev.scrawl.app.workbench.Catalog;
import dev.scrawl.model.command.Command;
import dev.scrawl.model.command.CommandCall;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.MouseButton;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MenusTest {
    @TempDir
    Path home;

    private static MenuItem shown(Bench bench, String caption) {
        List<MenuItem> found = new ArrayList<>();
        eventually(() -> assertThat(found.addAll(bench.get(() -> Window.getWindows().stream()
                        .flatMap(window ->
                                window instanceof ContextMenu menu ? menu.getItems().stream() : Stream.empty())
                        .filter(item -> caption.equals(item.getText()))
                        .toList())))
                .as(caption)
                .isTrue());
        return found.getFirst();
    }

    @Test
    void linesAreOrderedGroupedAndNested() {
        List<Command<?>> commands = List.of(
                Command.of("c", "C").inMenu("Edit", 210), Command.of("s", "S").inMenu("Edit/Sub", 120),
                Command.of("a", "A").inMenu("Edit", 100), Command.of("x", "X").inMenu("Editor", 100));

        assertThat(MenuNode.linesOf("Edit", commands))
                .containsExactly(
                        new MenuNode.Item("A", new CommandCall("a")),
                        new MenuNode.Submenu("Sub", List.of(new MenuNode.Item("S", new CommandCall("s")))),
                        new MenuNode.Separator(),
                        new MenuNode.Item("C", new CommandCall("c")));
    }

    @Test
    void everyLineOfAMenuOrThePaletteCanRun() {
        Catalog catalog = Catalog.load();
        assertThat(catalog.commands())
                .allSatisfy(command -> assertThat(command.entries()).allSatisfy(entry -> {
                    if (entry.listed() || !entry.menu().isEmpty()) {
                        command.bind(entry.args());
                    }
                    assertThat(entry.menu().isEmpty()
                                    || MainMenu.TITLES.contains(entry.menu().replaceFirst("/.*", "")))
                            .as(entry.menu())
                            .isTrue();
                }));
        assertThat(MainMenu.TITLES)
                .allSatisfy(title ->
                        assertThat(MenuNode.linesOf(title, catalog.commands())).isNotEmpty());
        assertThat(Stream.of(ContextMenus.EDITOR, ContextMenus.TAB).flatMap(menu -> menu.fallback().stream()))
                .filteredOn(line -> !line.equals("-"))
                .allSatisfy(line -> catalog.check(CommandCall.parse(line)));
    }

    @Test
    void paletteAndMenusRunCommandsAndShowTheirKeys() {
        try (Bench bench = new Bench(home)) {
            bench.insert("word");
            press("ctrl+shift+p");
            type("upper cas");
            eventually(() -> assertThat(bench.get(
                            () -> bench.robot().lookup("Ctrl+K, Ctrl+U").queryAll()))
                    .isNotEmpty());
            press("Return");
            eventually(() -> assertThat(bench.text()).isEqualTo("WORD"));

            press("alt+e");
            assertThat(shown(bench, "Undo").getAccelerator().getDisplayText()).isEqualTo("Ctrl+Z");
            press("Escape", "ctrl+z");
            eventually(() -> assertThat(bench.text()).isEqualTo("word"));

            bench.run("toggle_setting {\"setting\": \"word_wrap\"}");
            press("alt+v");
            assertThat(((CheckMenuItem) shown(bench, "Word Wrap")).isSelected()).isFalse();
            bench.robot().clickOn("Word Wrap");
            eventually(() -> assertThat(
                            bench.get(() -> bench.editor().view().look().wrap()))
                    .isTrue());

            bench.robot().clickOn(bench.editor().view(), MouseButton.SECONDARY);
            shown(bench, "Select All");
            bench.robot().clickOn("Select All");
            eventually(() -> assertThat(bench.get(
                            () -> bench.editor().selection().primary().span().length()))
                    .isEqualTo(4));
        }
    }

    @Test
    void aMouseRestingOnTheBarTakesNoKeyFromAPanel() {
        try (Bench bench = new Bench(home)) {
            bench.run("show_panel");
            Node title = bench.get(
                    () -> bench.robot().lookup(".menu-bar .menu-button").query());
            bench.robot().moveTo(title);
            eventually(() -> assertThat(
                            bench.get(() -> title.getPseudoClassStates().contains(PseudoClass.getPseudoClass("hover"))))
                    .isTrue());
            press("Escape", "x");
            eventually(() -> assertThat(bench.text()).isEqualTo("x"));
        }
    }
}
