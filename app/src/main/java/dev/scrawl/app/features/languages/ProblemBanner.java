package dev.scrawl.app.features.languages;

import dev.scrawl.app.workbench.Window;
import java.util.List;

/** Tells of faults in the user's grammars or schemes for as long as they last. */
public final class ProblemBanner {
    private ProblemBanner() {}

    /** Takes the form of the command line that lists them all. */
    public static void show(Window window, String banner, List<String> problems, String form) {
        if (problems.isEmpty()) {
            window.banners().hide(banner);
        } else {
            String more = problems.size() == 1
                    ? ""
                    : " (and " + (problems.size() - 1) + " more, which `scrawl " + form + "` lists)";
            window.banners().notice(banner, problems.getFirst() + more);
        }
    }
}
