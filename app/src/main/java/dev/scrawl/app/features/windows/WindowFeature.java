package dev.scrawl.app.features.windows;

import com.google.auto.service.AutoService;
import dev.scrawl.app.workbench.Feature;
import dev.scrawl.app.workbench.Pane;
import dev.scrawl.app.workbench.Registry;
import dev.scrawl.app.workbench.Tab;
import dev.scrawl.app.workbench.Window;
import dev.scrawl.app.workbench.Workbench;
import dev.scrawl.model.command.Command;
import dev.scrawl.model.error.Problem;
import dev.scrawl.model.json.Doc;
import java.util.List;
import java.util.Optional;
import javafx.scene.image.Image;

/** Opening and closing windows, and splitting one into panes. */
@AutoService(Feature.class)
public final class WindowFeature implements Feature {
    record Layout(
            @Doc("The edges of the columns, from 0 to 1.") List<Double> cols,
            @Doc("The edges of the rows, from 0 to 1.") List<Double> rows,

            @Doc("One entry a pane, four at most. With one column they are stacked, else side by side.")
            List<List<Integer>> cells) {}

    record Group(@Doc("The pane, from 0.") int group) {}

    private static final int MOST_PANES = 4;

    @Override
    public void declare(Registry registry) {
        registry.settings(Workbench.RESIDENT);
        registry.command(
                Command.of("new_window", "New Window").inMenu("File", 20).onKey("primary+shift+n"),
                (window, _) -> window.workbench().newWindow(Optional.empty()).focus());
        registry.command(
                Command.of("close_window", "Close Window").inMenu("File", 790).onKey("primary+shift+w"),
                (window, _) -> window.workbench().close(window));
        registry.command(
                Command.of("exit", "Quit").inMenu("File", 900).onKey("primary+q"),
                (window, _) -> window.workbench().quit());
        registry.command(
                Command.of("move_tab_to_new_window", "Move Tab to New Window").inMenu("File/This Tab", 640),
                (window, _) -> {
                    Window other = window.workbench().newWindow(Optional.empty());
                    carry(window.tabs().active(), other.activePane());
                    other.focus();
                });
        declarePanes(registry);
        registry.onWindow(window -> window.tasks()
                .run(() -> new Image("/dev/scrawl/app/icon.png"), window.stage().getIcons()::add));
    }

    private static void declarePanes(Registry registry) {
        registry.command(
                Command.of("set_layout", "Set Layout", Layout.class)
                        .unlisted()
                        .variant("One Pane", "{\"cols\": [0, 1], \"rows\": [0, 1], \"cells\": [[0, 0, 1, 1]]}")
                        .inMenu("View/Panes", 10)
                        .onKey("alt+shift+1")
                        .variant(
                                "Two Panes, Side by Side",
                                "{\"cols\": [0, 0.5, 1], \"rows\": [0, 1], \"cells\": [[0, 0, 1, 1], [1, 0, 2, 1]]}")
                        .inMenu("View/Panes", 20)
                        .onKey("alt+shift+2")
                        .variant(
                                "Two Panes, Stacked",
                                "{\"cols\": [0, 1], \"rows\": [0, 0.5, 1], \"cells\": [[0, 0, 1, 1], [0, 1, 1, 2]]}")
                        .inMenu("View/Panes", 30)
                        .onKey("alt+shift+8"),
                WindowFeature::layOut);
        registry.command(
                Command.of("split_view", "Split: This Tab in Two Panes")
                        .inMenu("View/Panes", 100)
                        .onKey("primary+k primary+up"),
                (window, _) -> splitView(window));
        Command<Group> focus =
                Command.of("focus_group", "Focus Pane", Group.class).unlisted();
        Command<Group> move =
                Command.of("move_to_group", "Move Tab to Pane", Group.class).unlisted();
        for (int i = 1; i <= 2; i++) {
            String args = "{\"group\": " + (i - 1) + "}";
            focus = focus.variant("Focus Pane " + i, args)
                    .inMenu("View/Panes", 200 + i)
                    .onKey("ctrl+" + i);
            move = move.variant("Move Tab to Pane " + i, args)
                    .inMenu("View/Panes", 300 + i)
                    .onKey("ctrl+shift+" + i);
        }
        registry.command(focus, (window, args) -> pane(window, args).activeTab().ifPresent(window.tabs()::activate));
        registry.command(move, (window, args) -> carry(window.tabs().active(), pane(window, args)));
    }

    private static void layOut(Window window, Layout layout) {
        if (layout.cells().isEmpty() || layout.cells().size() > MOST_PANES) {
            throw new Problem(
                    "A layout has one to four cells, not " + layout.cells().size());
        }
        Tab active = window.tabs().active();
        window.split(layout.cells().size(), layout.cols().size() <= 2);
        window.tabs().fillEmptyPanes();
        window.tabs().activate(active.isClosed() ? window.tabs().active() : active);
    }

    private static void splitView(Window window) {
        Tab source = window.tabs().active();
        window.tasks().when(window.tabs().duplicate(source), editor -> {
            if (window.panes().size() == 1) {
                window.split(2, false);
            }
            carry(
                    editor.tab(),
                    window.panes()
                            .get((window.panes().indexOf(source.pane()) + 1)
                                    % window.panes().size()));
        });
    }

    /** Moves a tab to a pane, in place of the empty note that may be all it has. */
    private static void carry(Tab tab, Pane pane) {
        List<Tab> placeholders = pane.tabs().size() == 1 && !tab.pane().equals(pane) ? untouched(pane) : List.of();
        pane.window().tabs().move(tab, pane, Integer.MAX_VALUE);
        pane.window().tabs().close(placeholders);
    }

    private static List<Tab> untouched(Pane pane) {
        return pane.tabs().stream().filter(Tab::isUntouched).toList();
    }

    private static Pane pane(Window window, Group args) {
        if (args.group() < 0 || args.group() >= window.panes().size()) {
            throw new Problem("This window has no pane " + (args.group() + 1) + "; see View > Panes");
        }
        return window.panes().get(args.group());
    }
}
