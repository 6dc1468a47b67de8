package dev.scrawl.model.syntax;

import java.util.List;

/** A run of one line, in offsets from the line's start, with its scopes outermost first. */
public record Token(int start, int end, List<String> scopes) {}
