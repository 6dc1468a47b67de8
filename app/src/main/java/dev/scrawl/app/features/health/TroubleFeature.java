package dev.scrawl.app.features.health;

import com.google.auto.service.AutoService;
import dev.scrawl.app.ui.Choice;
import dev.scrawl.app.ui.Choosers;
import dev.scrawl.app.workbench.Feature;
import dev.scrawl.app.workbench.Registry;
import dev.scrawl.app.workbench.Window;
import dev.scrawl.model.command.Command;
import dev.scrawl.model.json.Doc;
import dev.scrawl.storage.api.DocumentInfo;
import dev.scrawl.storage.api.Health;
import dev.scrawl.storage.api.SaveTrouble;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** While saving fails: a banner with the cause, a way to save elsewhere, and a warning before quitting. */
@AutoService(Feature.class)
public final class TroubleFeature implements Feature {
    record Elsewhere(
            @Doc("The folder for the copies. Without one, a dialog asks.") @Nullable
            String path) {}

    @Override
    public void declare(Registry registry) {
        registry.command(
                Command.of("save_elsewhere", "Save Elsewhere…", Elsewhere.class),
                (window, elsewhere) -> Choosers.given(elsewhere.path())
                        .or(() -> Choosers.folder(window.stage(), "Save Elsewhere"))
                        .ifPresent(folder -> Copies.save(window, folder)));
        registry.onWindow(window -> {
            Health health = window.services().store().health();
            Banner banner = new Banner(window);
            window.own(health.onTrouble(() -> banner.follow(health.trouble())));
            banner.follow(health.trouble());
        });
        registry.quitWarning(
                workbench -> workbench.services().store().health().trouble().map(TroubleFeature::quitWarning));
    }

    private static String quitWarning(SaveTrouble trouble) {
        return sentence(trouble.cause())
                + (trouble.atRisk().isEmpty()
                        ? " Your text is kept, and Scrawl tries again at the next start."
                        : " Quitting now loses the latest edits to " + names(trouble.atRisk())
                                + ". Use Save Elsewhere first.");
    }

    private static String names(List<DocumentInfo> documents) {
        return "“" + documents.getFirst().title() + "”"
                + (documents.size() > 1 ? " and " + (documents.size() - 1) + " more" : "");
    }

    private static String sentence(String cause) {
        return cause.endsWith(".") ? cause : cause + ".";
    }

    private static final class Banner {
        private static final String KEY = "save-trouble";

        private final Window window;
        private String shown = "";

        Banner(Window window) {
            this.window = window;
        }

        void follow(Optional<SaveTrouble> trouble) {
            String text = trouble.map(Banner::text).orElse("");
            if (text.equals(shown)) {
                return;
            }
            shown = text;
            if (text.isEmpty()) {
                window.banners().hide(KEY);
                window.status().message("Saving works again");
            } else {
                window.banners().danger(KEY, text, new Choice("Save Elsewhere…", () -> window.run("save_elsewhere")));
            }
        }

        private static String text(SaveTrouble trouble) {
            return sentence(trouble.cause())
                    + (trouble.atRisk().isEmpty() ? " Your text is kept" : " Your latest edits are only in this window")
                    + ", and saving resumes by itself.";
        }
    }
}
