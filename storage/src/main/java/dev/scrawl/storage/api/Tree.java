package dev.scrawl.storage.api;

import java.nio.file.Path;

/** Takes in what other programs do to the notes folders. Opening the store looks at none of it. */
public interface Tree {
    /** Hears how many of the new and changed files have been read. */
    interface Progress {
        Progress UNSEEN = (_, _) -> {};

        void report(int done, int total);
    }

    /** Makes a folder one of the notes folders, as a project's own {@code base_dir} is. */
    void include(Path baseDir);

    /** Compares every file's size and time with the database, and finishes any writing that a crash cut short. */
    void rescan(Progress progress);

    /** Looks only in folders that gained or lost a file since the last look, which is quick in any tree. */
    void discover();

    /** Rescans, and from then on follows the notes folders and the open files as they change. */
    void watch(Progress progress);

    /** Returns once the tree as it is now has been taken in: at little cost while watching, else by a rescan, as on a share. */
    void catchUp();
}
