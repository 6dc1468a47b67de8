package dev.scrawl.themes.grammar;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what a first line says of its language: a shebang, an editor's mode line, or a well-known opening. */
final class FirstLines {
    static final int MAX_LENGTH = 300;

    private static final Pattern SHEBANG =
            Pattern.compile("^#!\\s*(?:\\S*/)?(?:env\\s+(?:-\\S+\\s+|\\w+=\\S*\\s+)*)?([A-Za-z-]+)");
    private static final Pattern MODE_LINE = Pattern.compile(
            "-\\*-\\s*([\\w+#-]+)\\s*-\\*-|-\\*-.*?\\b[Mm]ode:\\s*([\\w+#-]+)|\\bvim?:.*\\b(?:ft|filetype|syntax)=(\\w+)");
    private static final Map<String, String> INTERPRETERS = Map.ofEntries(
            Map.entry("dash", "sh"),
            Map.entry("ksh", "sh"),
            Map.entry("ash", "sh"),
            Map.entry("node", "javascript"),
            Map.entry("nodejs", "javascript"),
            Map.entry("bun", "javascript"),
            Map.entry("deno", "typescript"),
            Map.entry("ts-node", "typescript"),
            Map.entry("tsx", "typescript"),
            Map.entry("pypy", "python"),
            Map.entry("uv", "python"),
            Map.entry("pwsh", "powershell"),
            Map.entry("rscript", "r"),
            Map.entry("gawk", "awk"),
            Map.entry("tclsh", "tcl"),
            Map.entry("wish", "tcl"),
            Map.entry("luajit", "lua"),
            Map.entry("escript", "erlang"),
            Map.entry("runghc", "haskell"),
            Map.entry("guile", "scheme"),
            Map.entry("osascript", "applescript"));
    private static final Map<String, String> OPENINGS = Map.of(
            "<?xml",
            "xml",
            "<?php",
            "php",
            "<!doctype html",
            "html",
            "<html",
            "html",
            "<svg",
            "xml",
            "diff --git ",
            "diff",
            "%yaml",
            "yaml",
            "@echo off",
            "bat",
            "\\documentclass",
            "latex");

    private FirstLines() {}

    /** An id or alias, perhaps of no known language; empty if the line says nothing. */
    static String languageName(String line) {
        Matcher shebang = SHEBANG.matcher(line);
        if (shebang.find()) {
            String program = shebang.group(1).toLowerCase(Locale.ROOT);
            return INTERPRETERS.getOrDefault(program, program);
        }
        Matcher mode = MODE_LINE.matcher(line);
        if (mode.find()) {
            return mode.group(1) != null ? mode.group(1) : mode.group(2) != null ? mode.group(2) : mode.group(3);
        }
        String start = line.stripLeading().toLowerCase(Locale.ROOT);
        return OPENINGS.entrySet().stream()
                .filter(opening -> start.startsWith(opening.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("");
    }
}
