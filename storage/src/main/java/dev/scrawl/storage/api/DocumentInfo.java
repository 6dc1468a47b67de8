package dev.scrawl.storage.api;

import java.nio.file.Path;
import java.time.Instant;

/**
 * What is known of a note or an ordinary file without reading its text.
 *
 * @param id a note's UUID8; ordinary files have ids too
 * @param path where its file is, or will be once a new note has text
 * @param title the name the user gave, else a note's first line or a file's name; empty for an empty note
 * @param named whether the user gave the title
 * @param language a language id, or empty while neither chosen nor detected
 * @param languageChosen whether the user chose the language, so that detection leaves it alone
 */
public record DocumentInfo(
        String id,
        Kind kind,
        Path path,
        String title,
        boolean named,
        String project,
        String language,
        boolean languageChosen,
        Instant created,
        Instant modified,
        long length,
        boolean pinned,
        boolean trashed,
        boolean conflictCopy) {
    /** A note is written to its file by itself; an ordinary file only on save. */
    public enum Kind {
        NOTE,
        FILE
    }

    public boolean isNote() {
        return kind == Kind.NOTE;
    }

    public DocumentInfo withKind(Kind newKind) {
        return new DocumentInfo(
                id,
                newKind,
                path,
                title,
                named,
                project,
                language,
                languageChosen,
                created,
                modified,
                length,
                pinned,
                trashed,
                conflictCopy);
    }

    public DocumentInfo withPlace(Path file, String inProject, boolean isCopy) {
        return new DocumentInfo(
                id,
                kind,
                file,
                title,
                named,
                inProject,
                language,
                languageChosen,
                created,
                modified,
                length,
                pinned,
                trashed,
                isCopy);
    }

    public DocumentInfo withTitle(String name, boolean byUser) {
        return new DocumentInfo(
                id,
                kind,
                path,
                name,
                byUser,
                project,
                language,
                languageChosen,
                created,
                modified,
                length,
                pinned,
                trashed,
                conflictCopy);
    }

    public DocumentInfo withLanguage(String name, boolean byUser) {
        return new DocumentInfo(
                id,
                kind,
                path,
                title,
                named,
                project,
                name,
                byUser,
                created,
                modified,
                length,
                pinned,
                trashed,
                conflictCopy);
    }

    public DocumentInfo withLength(long characters, Instant changed) {
        return new DocumentInfo(
                id,
                kind,
                path,
                title,
                named,
                project,
                language,
                languageChosen,
                created,
                changed,
                characters,
                pinned,
                trashed,
                conflictCopy);
    }

    public DocumentInfo withPinned(boolean isPinned) {
        return new DocumentInfo(
                id,
                kind,
                path,
                title,
                named,
                project,
                language,
                languageChosen,
                created,
                modified,
                length,
                isPinned,
                trashed,
                conflictCopy);
    }

    public DocumentInfo withTrashed(boolean isTrashed) {
        return new DocumentInfo(
                id,
                kind,
                path,
                title,
                named,
                project,
                language,
                languageChosen,
                created,
                modified,
                length,
                pinned,
                isTrashed,
                conflictCopy);
    }
}
