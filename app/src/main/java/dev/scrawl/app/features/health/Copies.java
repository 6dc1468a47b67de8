package dev.scrawl.app.features.health;

import dev.scrawl.app.workbench.Window;
import dev.scrawl.model.wording.Wording;
import dev.scrawl.storage.api.Document;
import dev.scrawl.storage.api.DocumentInfo;
import dev.scrawl.storage.api.Store;
import dev.scrawl.storage.files.DurableFiles;
import dev.scrawl.storage.files.DurableFiles.Access;
import dev.scrawl.storage.files.FileErrors;
import dev.scrawl.storage.files.TextFiles;
import dev.scrawl.storage.files.Unencodable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Save Elsewhere: copies of all that cannot be saved, or of the active tab if nothing is behind. */
final class Copies {
    private Copies() {}

    static void save(Window window, Path folder) {
        Store store = window.services().store();
        List<String> behind = store.health().trouble().stream()
                .flatMap(trouble -> Stream.concat(trouble.atRisk().stream(), trouble.unwritten().stream()))
                .map(DocumentInfo::id)
                .distinct()
                .toList();
        List<String> ids =
                behind.isEmpty() ? List.of(window.tabs().active().info().id()) : behind;
        window.tasks()
                .watch(window.holdUntil(window.tasks()
                        .start(() -> copyAll(store, ids, folder))
                        .thenAccept(count -> window.status()
                                .message("Saved " + Wording.count(count, "copy", "copies") + " in " + folder))));
    }

    private static int copyAll(Store store, List<String> ids, Path folder) {
        int count = 0;
        for (String id : ids) {
            Optional<Document> document = store.open(id);
            if (document.isPresent()) {
                try {
                    DurableFiles.createFolders(folder, Access.PRIVATE);
                    DurableFiles.create(freePath(folder, document.get().info()), bytes(document.get()), Access.PRIVATE);
                    count++;
                } catch (IOException e) {
                    throw FileErrors.problem("save in", folder, e);
                } finally {
                    document.get().release();
                }
            }
        }
        return count;
    }

    private static byte[] bytes(Document document) {
        try {
            return TextFiles.encode(document.text(), document.format());
        } catch (Unencodable _) {
            return TextFiles.exactUtf8(document.text(), document.format());
        }
    }

    private static Path freePath(Path folder, DocumentInfo info) {
        String name = String.valueOf(info.path().getFileName());
        Path path = folder.resolve(name);
        for (int number = 2; Files.exists(path, LinkOption.NOFOLLOW_LINKS); number++) {
            path = folder.resolve(name.replaceFirst("(?<=.)(\\.[^.]*)?$", " (" + number + ")$1"));
        }
        return path;
    }
}
