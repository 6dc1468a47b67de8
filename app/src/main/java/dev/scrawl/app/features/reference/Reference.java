package dev.scrawl.app.features.reference;

import dev.scrawl.app.features.keys.Bindings;
import dev.scrawl.app.workbench.Catalog;
import dev.scrawl.model.json.Json;
import dev.scrawl.model.keymap.Platform;
import dev.scrawl.model.reference.ReferencePages;
import java.util.LinkedHashMap;
import java.util.Map;

/** The generated files. */
public final class Reference {
    private Reference() {}

    /** Each file's text by its path in the repository. */
    static Map<String, String> files(Catalog catalog) {
        Map<String, String> files = new LinkedHashMap<>();
        files.put("docs/commands.md", commands(catalog));
        files.put("docs/settings.md", ReferencePages.settings(catalog.declaredSettings()));
        for (SchemaFile kind : SchemaFile.values()) {
            files.put("schemas/" + kind.fileName(), Json.writeIndented(kind.schema(catalog)));
        }
        return files;
    }

    private static String commands(Catalog catalog) {
        return ReferencePages.commands(
                catalog.commands(),
                Bindings.defaults(catalog, Platform.LINUX),
                name -> worksWithoutWindow(catalog, name));
    }

    static boolean worksWithoutWindow(Catalog catalog, String command) {
        return catalog.find(command).filter(Catalog.Edit.class::isInstance).isPresent();
    }
}
