package dev.scrawl.app.workbench;

import dev.scrawl.app.services.Services;
import dev.scrawl.model.settings.Settings;
import dev.scrawl.storage.api.Document;
import java.util.Optional;

/** The document that an editing command works on, and the editor that shows it, if one does. */
public record EditTarget(Services services, Document document, Settings settings, Optional<Editor> editor) {}
