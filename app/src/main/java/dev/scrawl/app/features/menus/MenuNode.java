package dev.scrawl.app.features.menus;

import dev.scrawl.model.command.Command;
import dev.scrawl.model.command.CommandCall;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A line of a menu. */
sealed interface MenuNode {
    record Item(String caption, CommandCall call) implements MenuNode {}

    record Submenu(String caption, List<MenuNode> lines) implements MenuNode {}

    record Separator() implements MenuNode {}

    /** The lines of the menu at a path. A submenu stands where its first item would, and close to another submenu. */
    static List<MenuNode> linesOf(String path, Collection<Command<?>> commands) {
        List<Map.Entry<Integer, MenuNode>> placed = new ArrayList<>();
        Map<String, Integer> submenus = new TreeMap<>();
        for (Command<?> command : commands) {
            for (Command.Entry entry : command.entries()) {
                if (entry.menu().equals(path)) {
                    placed.add(Map.entry(
                            entry.order(), new Item(entry.caption(), new CommandCall(command.name(), entry.args()))));
                } else if (entry.menu().startsWith(path + "/")) {
                    submenus.merge(
                            entry.menu().substring(path.length() + 1).replaceFirst("/.*", ""),
                            entry.order(),
                            Math::min);
                }
            }
        }
        submenus.forEach((name, order) ->
                placed.add(Map.entry(order, new Submenu(name, linesOf(path + "/" + name, commands)))));
        placed.sort(Comparator.comparing(Map.Entry::getKey));
        List<MenuNode> lines = new ArrayList<>();
        for (int i = 0; i < placed.size(); i++) {
            if (i > 0
                    && placed.get(i).getKey() / 100 != placed.get(i - 1).getKey() / 100
                    && !(lines.getLast() instanceof Submenu && placed.get(i).getValue() instanceof Submenu)) {
                lines.add(new Separator());
            }
            lines.add(placed.get(i).getValue());
        }
        return lines;
    }
}
