package dev.scrawl.app.features.keys;

import com.google.auto.service.AutoService;
import dev.scrawl.app.workbench.Feature;
import dev.scrawl.app.workbench.Registry;
import dev.scrawl.app.workbench.Window;
import dev.scrawl.model.command.Command;
import dev.scrawl.model.command.CommandCall;
import dev.scrawl.model.json.Default;
import dev.scrawl.model.json.Doc;
import dev.scrawl.model.json.JsonBinding;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** Runs several commands from one binding. */
@AutoService(Feature.class)
public final class ChainFeature implements Feature {
    record Chain(
            @Doc("Each is `[name, args]` or `{\"command\": name, \"args\": args}`. A failure stops the rest.")
            List<Object> commands) {
        Chain {
            commands.forEach(ChainFeature::call);
        }
    }

    record Link(String command, @Default("{}") Map<String, Object> args) {}

    @Override
    public void declare(Registry registry) {
        registry.command(
                Command.of("chain", "Run Several Commands", Chain.class).unlisted(), ChainFeature::run);
    }

    private static void run(Window window, Chain chain) {
        List<CommandCall> calls =
                chain.commands().stream().map(ChainFeature::call).toList();
        calls.forEach(window.workbench().catalog()::check);
        CompletableFuture<?> done = CompletableFuture.completedFuture(true);
        for (CommandCall call : calls) {
            done = done.thenCompose(_ -> window.execute(call));
        }
        window.tasks().watch(done);
    }

    private static CommandCall call(Object json) {
        Link link = JsonBinding.bind(
                Link.class,
                json instanceof List<?> pair && !pair.isEmpty()
                        ? Map.of("command", pair.getFirst(), "args", pair.size() > 1 ? pair.get(1) : Map.of())
                        : json);
        return new CommandCall(link.command(), link.args());
    }
}
