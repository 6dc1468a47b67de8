package dev.scrawl.app.features.menus;

import dev.scrawl.app.features.keys.Bindings;
import dev.scrawl.app.features.keys.Offers;
import dev.scrawl.app.ui.QuickPanel;
import dev.scrawl.app.workbench.Window;
import dev.scrawl.model.command.Command;
import dev.scrawl.model.command.CommandCall;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** A window's command palette. What was last chosen comes first among equally good matches. */
final class Palette {
    private final Window window;
    private final List<CommandCall> chosen = new ArrayList<>();

    Palette(Window window) {
        this.window = window;
    }

    void show(String query) {
        Function<CommandCall, String> keys =
                window.services().get(Bindings.SERVICE).labels(window);
        List<QuickPanel.Item<CommandCall>> items = new ArrayList<>();
        for (Command<?> command : window.workbench().catalog().commands()) {
            for (Command.Entry entry : command.entries()) {
                if (entry.listed()) {
                    CommandCall call = new CommandCall(command.name(), entry.args());
                    items.add(new QuickPanel.Item<>(
                            call, title(entry), entry.menu().replaceFirst("/.*", ""), keys.apply(call)));
                }
            }
        }
        Offers.in(window)
                .forEach(offer -> items.add(
                        new QuickPanel.Item<>(offer.call(), offer.caption(), "Tools", keys.apply(offer.call()))));
        items.sort(Comparator.comparingInt((QuickPanel.Item<CommandCall> item) -> -chosen.indexOf(item.value()))
                .thenComparing(QuickPanel.Item::title));
        QuickPanel<CommandCall> panel = new QuickPanel<>(window.overlays(), "Run a command", this::run);
        panel.field().setText(query);
        panel.items(items).show();
    }

    /** A submenu's captions lean on its name, as "Upper Case" does on "Convert Case". */
    static String title(Command.Entry entry) {
        int slash = entry.menu().lastIndexOf('/');
        String submenu = entry.menu().substring(slash + 1);
        String stem = submenu.toLowerCase(Locale.ROOT).replaceFirst("s$", "");
        boolean standsAlone = slash < 0
                || entry.caption().contains(":")
                || entry.caption().toLowerCase(Locale.ROOT).contains(stem);
        return standsAlone ? entry.caption() : submenu + ": " + entry.caption();
    }

    private void run(CommandCall call) {
        chosen.remove(call);
        chosen.add(call);
        window.run(call);
    }
}
