package dev.scrawl.app.features.menus;

import dev.scrawl.app.features.keys.Bindings;
import dev.scrawl.app.features.toggles.Toggles;
import dev.scrawl.app.workbench.Window;
import dev.scrawl.model.command.CommandCall;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** Makes the items of a menu that is about to open, with the keys and ticks of that moment. */
final class MenuItems {
    private final Window window;
    private final Function<CommandCall, String> keys;

    MenuItems(Window window) {
        this.window = window;
        keys = window.services().get(Bindings.SERVICE).labels(window);
    }

    /** Separators at either end or next to another are dropped. */
    List<MenuItem> of(List<MenuNode> lines) {
        List<MenuItem> items = new ArrayList<>();
        for (MenuNode line : lines) {
            if (!(line instanceof MenuNode.Separator)
                    || !(items.isEmpty() || items.getLast() instanceof SeparatorMenuItem)) {
                items.add(of(line));
            }
        }
        if (!items.isEmpty() && items.getLast() instanceof SeparatorMenuItem) {
            items.removeLast();
        }
        return items;
    }

    private MenuItem of(MenuNode line) {
        MenuItem item = switch (line) {
            case MenuNode.Separator() -> new SeparatorMenuItem();
            case MenuNode.Submenu(String caption, List<MenuNode> lines) ->
                new Menu(caption, null, of(lines).toArray(MenuItem[]::new));
            case MenuNode.Item(String caption, CommandCall call) -> command(caption, call);
        };
        item.setMnemonicParsing(false);
        return item;
    }

    private MenuItem command(String caption, CommandCall call) {
        MenuItem item = Toggles.state(window, call)
                .<MenuItem>map(on -> {
                    CheckMenuItem check = new CheckMenuItem(caption);
                    check.setSelected(on);
                    return check;
                })
                .orElseGet(() -> new MenuItem(caption));
        String label = keys.apply(call);
        if (!label.isEmpty()) {
            item.setAccelerator(new ShownKeys(label));
        }
        item.setOnAction(_ -> window.run(call));
        return item;
    }
}
