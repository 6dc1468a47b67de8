package dev.scrawl.app.features.usercommands;

import dev.scrawl.app.process.Filter;
import dev.scrawl.app.running.Console;
import dev.scrawl.app.running.Job;
import dev.scrawl.app.running.LiveRuns;
import dev.scrawl.app.running.Subject;
import dev.scrawl.app.ui.StatusBar;
import dev.scrawl.app.workbench.Editor;
import dev.scrawl.app.workbench.Window;
import dev.scrawl.model.error.Problem;
import dev.scrawl.model.running.Launch;
import dev.scrawl.model.state.Transaction;
import dev.scrawl.model.text.Change;
import dev.scrawl.model.text.ChangeSet;
import dev.scrawl.model.text.Range;
import dev.scrawl.model.text.Selection;
import dev.scrawl.model.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Replaces each selection, or the whole text, with what a program makes of it. */
final class Filtering {
    private final Job job;
    private final Window window;
    private final CompletableFuture<Void> cancelled = new CompletableFuture<>();

    private Filtering(Job job, Window window) {
        this.job = job;
        this.window = window;
    }

    static void run(Editor editor, Job job) {
        Window window = editor.window();
        Filtering filtering = new Filtering(job, window);
        StatusBar.Activity activity = window.status().begin(job.title(), filtering::cancel);
        CompletableFuture<Transaction> result = window.tasks().start(filtering::filtered);
        Console.of(window).cancelAlso(result, filtering::cancel);
        window.tasks().when(result.whenComplete((_, _) -> activity.end()), transaction -> {
            if (!editor.text().isSameAs(job.subject().text())) {
                throw new Problem("The text changed while " + job.title() + " ran; run it again");
            }
            editor.dispatch(transaction);
        });
    }

    private void cancel() {
        cancelled.complete(null);
    }

    private Transaction filtered() {
        Subject subject = job.subject();
        Text text = subject.text();
        Launch launch = job.launch();
        if (subject.selection().isEmpty()) {
            return Transaction.of(ChangeSet.between(text, Text.of(through(launch, text.toString()))));
        }
        List<Change> changes = new ArrayList<>();
        List<Range> results = new ArrayList<>();
        int growth = 0;
        for (Range range : subject.selection().ranges()) {
            String result = range.isEmpty() ? "" : through(launch, text.slice(range.span()));
            Change change = new Change(range.from(), range.to(), result);
            changes.add(change);
            results.add(new Range(range.from() + growth, range.from() + growth + result.length()));
            growth += change.growth();
        }
        return Transaction.of(changes).selecting(Selection.of(results));
    }

    private String through(Launch launch, String input) {
        Filter filter = new Filter(job.title(), launch, input);
        window.services().get(LiveRuns.SERVICE).add(filter.run());
        var _ = cancelled.thenCompose(_ -> filter.run().cancel());
        return filter.result();
    }
}
