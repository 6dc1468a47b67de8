package dev.scrawl.app.process;

import dev.scrawl.model.error.Problem;
import dev.scrawl.model.running.Launch;
import dev.scrawl.model.text.Text;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;

/** A text on its way through a program. */
public final class Filter {
    private static final int MAX_OUTPUT = 32 << 20;
    private static final int MAX_COMPLAINT = 2_000;

    private final String name;
    private final boolean endsInLineFeed;
    private final StringBuilder output = new StringBuilder();
    private final StringBuilder complaint = new StringBuilder();
    private final CompletableFuture<Void> overflow = new CompletableFuture<>();
    private final Run run;

    /** Starts the program; {@code name} is what messages call it. */
    public Filter(String name, Launch launch, String input) {
        this.name = name;
        this.endsInLineFeed = input.endsWith("\n");
        run = Run.start(launch, input, StandardCharsets.UTF_8, this::collect, chars -> {
            if (complaint.length() < MAX_COMPLAINT) {
                complaint.append(chars);
            }
        });
        var _ = overflow.thenCompose(_ -> run.cancel());
    }

    private void collect(CharSequence chars) {
        if (output.length() > MAX_OUTPUT) {
            overflow.complete(null);
        } else {
            output.append(chars);
        }
    }

    public Run run() {
        return run;
    }

    /** Waits for the output. The line feed that most programs add is dropped if the input had none. */
    public String result() {
        int status = run.exit().join();
        if (overflow.isDone()) {
            throw new Problem(
                    name + " printed over " + (MAX_OUTPUT >> 20) + " MB and was stopped; the text is unchanged");
        }
        if (run.isCancelled()) {
            throw new Problem(name + " was cancelled; the text is unchanged");
        }
        if (status != 0) {
            String said = complaint.toString().strip().replaceAll("\\s+", " ");
            throw new Problem(name + " failed with status " + status + "; the text is unchanged"
                    + (said.isEmpty() ? "" : ": " + said.substring(0, Math.min(said.length(), 300))));
        }
        String text = Text.withLineFeeds(output.toString());
        return !endsInLineFeed && text.endsWith("\n") ? text.substring(0, text.length() - 1) : text;
    }
}
