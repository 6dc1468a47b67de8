package dev.scrawl.model.running;

import java.util.List;
import java.util.Map;

/**
 * A process, ready to start.
 *
 * @param environment all of it, not only what differs from Scrawl's
 * @param folder where it starts
 */
public record Launch(List<String> arguments, Map<String, String> environment, String folder) {}
