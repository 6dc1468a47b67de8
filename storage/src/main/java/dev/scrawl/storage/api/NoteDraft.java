package dev.scrawl.storage.api;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;

/**
 * What a new note starts with.
 *
 * @param title empty to follow the first line
 * @param language empty to leave it to detection
 * @param created absent for now
 */
public record NoteDraft(
        Path baseDir, String project, String extension, String title, String language, Optional<Instant> created) {
    public NoteDraft titled(String name) {
        return new NoteDraft(baseDir, project, extension, name, language, created);
    }

    public NoteDraft inProject(String name) {
        return new NoteDraft(baseDir, name, extension, title, language, created);
    }

    public NoteDraft inLanguage(String id, String itsExtension) {
        return new NoteDraft(baseDir, project, itsExtension, title, id, created);
    }

    public NoteDraft createdAt(Instant time) {
        return new NoteDraft(baseDir, project, extension, title, language, Optional.of(time));
    }
}
