package dev.scrawl.app.features.windows;

import com.google.auto.service.AutoService;
import dev.scrawl.app.workbench.Feature;
import dev.scrawl.app.workbench.Registry;
import dev.scrawl.app.workbench.Window;
import dev.scrawl.app.workbench.Workbench;
import dev.scrawl.model.command.Command;
import java.util.Optional;
import javafx.scene.image.Image;

/** Opening and closing windows. */
@AutoService(Feature.class)
public final class WindowFeature implements Feature {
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
                    PaneFeature.carry(window.tabs().active(), other.activePane());
                    other.focus();
                });
        registry.onWindow(window -> window.tasks()
                .run(() -> new Image("/dev/scrawl/app/icon.png"), window.stage().getIcons()::add));
    }
}
