package dev.scrawl.app.instance;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A command line, with the folder and environment it was typed in. */
public record Request(List<String> args, Path folder, Map<String, String> environment) {}
