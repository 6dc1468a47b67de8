package dev.scrawl.model.command;

/** The arguments of a command that takes none. */
public record NoArgs() {}
