package dev.scrawl.app.instance;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A command line, with the folder, environment and pipes of the process it was given to. */
public record Request(List<String> args, Path folder, Map<String, String> environment, Pipes pipes) {
    /** One that was given to this process. */
    public Request(List<String> args, Path folder, Map<String, String> environment) {
        this(args, folder, environment, new LocalPipes());
    }
}
