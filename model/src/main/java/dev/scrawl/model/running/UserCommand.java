package dev.scrawl.model.running;

import dev.scrawl.model.error.Problem;
import dev.scrawl.model.json.Default;
import dev.scrawl.model.json.Doc;
import dev.scrawl.model.json.JsonBinding;
import dev.scrawl.model.keymap.Platform;
import dev.scrawl.model.syntax.ScopeSelector;
import java.util.List;
import java.util.Map;

/** One entry of a profile of commands, the user's or a project's. */
public record UserCommand(
        @Doc("What the palette and menus call it.") String caption,

        @Doc("Its key, or the keys of its chord. <c> is Ctrl, or Cmd on macOS.") @Default("[]")
        List<String> keys,

        @Doc("A built-in command to run.") @Default("") String command,

        @Doc("The built-in command's arguments; strings may hold variables.") @Default("{}")
        Map<String, Object> args,

        @Doc("A program and its arguments; no shell reads them.") @Default("[]")
        List<String> cmd,

        @Doc("A line for bash, or for cmd.exe on Windows. Variables reach it as data.") @Default("")
        String shellCmd,

        @Doc("Environment variables to add.") @Default("{}") Map<String, String> env,

        @Doc("Where the program starts; by default the file's folder.") @Default("")
        String workingDir,

        @Doc("Whether each selection, or else the whole text, is replaced by what the program makes of it.")
        boolean filter,

        @Doc("Where the program's output goes.") @Default("panel")
        Output output,

        @Doc("Finds errors in the output. Its groups are file, line, column and message.") @Default("")
        String fileRegex,

        @Doc("The platforms it exists on; by default all.") @Default("[]")
        List<Platform> platforms,

        @Doc("The file names it is for, such as *.json; by default all.") @Default("[]")
        List<String> filePatterns,

        @Doc("The scopes it is for, such as source.python; by default all.") @Default("")
        String selector,

        @Doc("Whether the editor's context menu shows it.") boolean contextMenu,

        @Doc("The keys that differ on Linux.") @Default("{}")
        Map<String, Object> linux,

        @Doc("The keys that differ on macOS.") @Default("{}")
        Map<String, Object> osx,

        @Doc("The keys that differ on Windows.") @Default("{}")
        Map<String, Object> windows) {

    /** With {@code NONE} the program is started and left to itself. */
    public enum Output {
        PANEL,
        TERMINAL,
        NONE
    }

    /** Reads one entry as it stands on a platform. */
    public static UserCommand read(Object json, Platform platform) {
        Map<String, Object> keys = Layers.forPlatform(JsonBinding.object(json), platform);
        keys.computeIfPresent("keys", (_, chord) -> chord instanceof String s ? List.of(s.split(" +")) : chord);
        UserCommand read = JsonBinding.bind(UserCommand.class, keys);
        int actions =
                (read.command.isEmpty() ? 0 : 1) + (read.cmd.isEmpty() ? 0 : 1) + (read.shellCmd.isBlank() ? 0 : 1);
        boolean onlyElsewhere = actions == 0 && !(read.linux.isEmpty() && read.osx.isEmpty() && read.windows.isEmpty());
        if (actions != 1 && !onlyElsewhere) {
            throw new Problem("\"" + read.caption + "\" needs one of \"command\", \"cmd\" and \"shell_cmd\"");
        }
        // A bad selector is reported with the file, not at each key press.
        read.appliesTo(List.of("text"), "");
        return read;
    }

    public boolean existsOn(Platform platform) {
        return (platforms.isEmpty() || platforms.contains(platform))
                && !(command.isEmpty() && program().summary().isBlank());
    }

    public boolean appliesTo(List<String> scopes, String fileName) {
        return (selector.isBlank() || ScopeSelector.parseSublime(selector).matches(scopes))
                && (filePatterns.isEmpty() || FilePatterns.anyMatches(filePatterns, fileName));
    }

    /** Its keys as a keymap spells them. */
    public List<String> chord() {
        return keys.stream().map(key -> key.replaceAll("<c>\\+?", "primary+")).toList();
    }

    public Program program() {
        return new Program(cmd, shellCmd, env, workingDir);
    }
}
