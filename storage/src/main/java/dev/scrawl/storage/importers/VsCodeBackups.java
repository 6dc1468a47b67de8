package dev.scrawl.storage.importers;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scrawl.model.error.Problem;
import dev.scrawl.model.text.ChangeSet;
import dev.scrawl.model.text.Text;
import dev.scrawl.storage.files.FileFormat;
import dev.scrawl.storage.files.TextFile;
import dev.scrawl.storage.files.TextFiles;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads VS Code's backups: {@code Backups/WORKSPACE/SCHEME/HASH}, each a line with a URI and then the text. */
final class VsCodeBackups {
    private static final Pattern HEADER = Pattern.compile("[a-zA-Z][\\w+.-]*:(\\S+)(?: \\{.*)?");

    private VsCodeBackups() {}

    static void read(Path path, Findings findings) {
        Path root = Folders.descend(path, "Backups");
        for (Path file : Folders.files(root, findings)) {
            if (file.equals(path) || isBackup(file)) {
                findings.attempt(file, () -> findings.note(note(file), ""));
            }
        }
    }

    private static boolean isBackup(Path file) {
        int depth = file.getNameCount();
        return (depth >= 2 && file.getName(depth - 2).toString().matches("untitled|file|vscode-.+"))
                || (depth >= 4 && file.getName(depth - 4).toString().equals("Backups"));
    }

    private static FoundNote note(Path file) throws IOException {
        TextFile whole = TextFiles.decodeAgain(TextFiles.bytes(file), file.toString(), FileFormat.DEFAULT);
        Text text = whole.text();
        Matcher header = HEADER.matcher(text.slice(text.line(0)));
        if (text.lineCount() == 1 || !header.matches()) {
            throw new Problem("it does not start with a whole line that names the tab, as a VS Code backup does");
        }
        String name = Folders.lastPart(unescaped(header.group(1)));
        // VS Code itself shows the first line in place of such a name.
        String title = name.matches("Untitled-\\d+") ? "" : name;
        ChangeSet cut = ChangeSet.of(0, text.line(1).start(), "");
        TextFile content = new TextFile(cut.apply(text), whole.format().map(text, cut));
        return new FoundNote(file, title, "", title, Folders.modified(file), content);
    }

    private static String unescaped(String uriPath) {
        try {
            return URLDecoder.decode(uriPath.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException _) {
            return uriPath;
        }
    }
}
