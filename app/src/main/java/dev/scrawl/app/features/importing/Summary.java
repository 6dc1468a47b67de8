package dev.scrawl.app.features.importing;

import dev.scrawl.model.wording.Wording;
import dev.scrawl.storage.importers.ImportReport;
import dev.scrawl.storage.importers.Program;

/** Puts the outcome of an import into words. */
final class Summary {
    private Summary() {}

    static String of(Program program, ImportReport report, boolean dryRun) {
        String main = report.foundNothing()
                ? "Found nothing to import from " + program.label()
                : (dryRun ? "Would import " : "Imported ") + Wording.count(report.added(), "note") + " from "
                        + program.label();
        return main
                + (report.known() == 0 ? "" : "; " + report.known() + " already here")
                + (report.skipped().isEmpty()
                        ? ""
                        : "; skipped " + Wording.count(report.skipped().size(), "binary or oversized file"))
                + (report.damage().isEmpty() ? "" : "; " + report.damage().size() + " damaged");
    }
}
