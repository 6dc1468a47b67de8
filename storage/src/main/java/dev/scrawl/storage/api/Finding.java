package dev.scrawl.storage.api;

/** A fault that a check found, and whether it has been mended. */
public record Finding(String message, boolean repaired) {}
