package dev.scrawl.app.workbench;

import java.util.List;

/**
 * A window as the session stores it.
 *
 * @param project the project's folder or file, or empty
 * @param focused when it last had the focus, in milliseconds since 1970
 */
record WindowState(
        List<Double> bounds,
        boolean maximized,
        String project,
        List<PaneState> panes,
        int activePane,
        boolean stacked,
        long focused) {
    static final String KEY_PREFIX = "window/";

    /** The ids of a pane's tabs, and of the one in front. */
    record PaneState(List<String> tabs, String active) {}
}
