package dev.scrawl.app.features.menus;

import dev.scrawl.app.features.keys.Offers;
import dev.scrawl.app.workbench.Window;
import dev.scrawl.model.error.Problem;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;

/** A window's menu bar. Each menu is filled as it opens, so start-up pays for the titles alone. */
final class MainMenu {
    static final List<String> TITLES = List.of(
            "File", "Edit", "Selection", "Find", "View", "Goto", "Share", "Tools", "Project", "Preferences", "Help");

    private final Window window;
    private final MenuBar bar = new MenuBar();

    MainMenu(Window window) {
        this.window = window;
        for (String title : TITLES) {
            // An empty menu would never open.
            Menu menu = new Menu(title, null, new MenuItem());
            menu.setOnShowing(_ -> fill(menu));
            bar.getMenus().add(menu);
        }
        window.scene()
                .getStylesheets()
                .add(MainMenu.class.getResource("menus.css").toExternalForm());
        window.setMenuBar(bar);
    }

    void open(String title) {
        if (!TITLES.contains(title)) {
            throw new Problem("There is no menu " + title + "; use " + String.join(", ", TITLES));
        }
        bar.getMenus().get(TITLES.indexOf(title)).show();
    }

    private void fill(Menu menu) {
        List<MenuNode> lines = new ArrayList<>(
                MenuNode.linesOf(menu.getText(), window.workbench().catalog().commands()));
        if (menu.getText().equals("Tools")) {
            lines.add(new MenuNode.Separator());
            Offers.in(window).forEach(offer -> lines.add(new MenuNode.Item(offer.caption(), offer.call())));
        }
        List<MenuItem> items = new MenuItems(window).of(lines);
        if (!items.isEmpty()) {
            menu.getItems().setAll(items);
        }
    }
}
