package dev.scrawl.storage.search.index;

import dev.scrawl.storage.home.Home;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.apache.lucene.index.ConcurrentMergeScheduler;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.TieredMergePolicy;
import org.apache.lucene.store.AlreadyClosedException;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.IOUtils;

/** An open index. One thread at a time may change it, while any may read. */
public final class NoteIndex implements Closeable {
    /** Something to learn from a snapshot. */
    public interface Reading<T> {
        T from(Snapshot snapshot) throws IOException;
    }

    /** Raise it when fields or folding change; an index of another format is made anew. */
    private static final String FORMAT = "2";

    private static final int BUFFER_MEGABYTES = 16;

    /** Bounds the time that one merge can hold up quitting or erasing. */
    private static final int SEGMENT_MEGABYTES = 64;

    private final Directory directory;
    private final ConcurrentMergeScheduler merges = new QuietMerges();
    private final IndexWriter writer;

    /** Readers share it; whoever needs their files gone takes it alone. */
    private final ReadWriteLock readers = new ReentrantReadWriteLock();

    private volatile Snapshot latest;

    /**
     * Opens the index in a folder, or an empty one in place of one that is damaged or was made for another epoch.
     *
     * @param epoch names the store, and all that was ever erased from it
     */
    public NoteIndex(IndexFolder folder, String epoch) throws IOException {
        LuceneLog.silence();
        if (!Files.isDirectory(folder.path()) || !folder.holds(label(epoch))) {
            folder.delete();
        }
        directory = FSDirectory.open(Home.createPrivate(folder.path()));
        merges.setMaxMergesAndThreads(4, 1);
        writer = new IndexWriter(
                directory,
                new IndexWriterConfig()
                        .setRAMBufferSizeMB(BUFFER_MEGABYTES)
                        .setMergeScheduler(merges)
                        .setMaxFullFlushMergeWaitMillis(0)
                        .setMergePolicy(new TieredMergePolicy()
                                .setMaxMergedSegmentMB(SEGMENT_MEGABYTES)
                                .setFloorSegmentMB(2)
                                .setForceMergeDeletesPctAllowed(0)));
        try {
            writer.setLiveCommitData(label(epoch).entrySet(), !DirectoryReader.indexExists(directory));
            latest = new Snapshot(DirectoryReader.open(writer), Optional.empty());
        } catch (IOException | RuntimeException e) {
            IOUtils.closeWhileHandlingException(writer::rollback, directory);
            throw e;
        }
    }

    private static Map<String, String> label(String epoch) {
        return Map.of("format", FORMAT, "epoch", epoch);
    }

    public void put(IndexedNote note) throws IOException {
        writer.updateDocuments(new Term(NoteBlock.ID, note.info().id()), new NoteBlock(note));
    }

    public void remove(String id) throws IOException {
        writer.deleteDocuments(new Term(NoteBlock.ID, id));
    }

    /** Lets readers see the changes so far. */
    public void publish() throws IOException {
        Snapshot before = latest;
        DirectoryReader changed = DirectoryReader.openIfChanged(before.reader, writer);
        if (changed != null) {
            latest = new Snapshot(changed, Optional.of(before));
            before.reader.decRef();
        }
    }

    /** Makes the changes so far outlast this process. */
    public void commit() throws IOException {
        writer.commit();
    }

    /** Removes a note and rewrites every file that held any state of it. */
    public void erase(String id, String newEpoch) throws IOException {
        remove(id);
        writer.flush();
        while (writer.hasDeletions()) {
            merges.sync();
            writer.forceMergeDeletes();
        }
        readers.writeLock().lock();
        try {
            publish();
        } finally {
            readers.writeLock().unlock();
        }
        writer.setLiveCommitData(label(newEpoch).entrySet());
        writer.commit();
        writer.deleteUnusedFiles();
    }

    public <T> T read(Reading<T> reading) throws IOException {
        readers.readLock().lock();
        try {
            Snapshot snapshot = acquire();
            try {
                return reading.from(snapshot);
            } finally {
                snapshot.reader.decRef();
            }
        } finally {
            readers.readLock().unlock();
        }
    }

    private Snapshot acquire() {
        Snapshot snapshot = latest;
        while (!snapshot.reader.tryIncRef()) {
            Snapshot newer = latest;
            if (newer.equals(snapshot)) {
                throw new AlreadyClosedException("The index is closed");
            }
            snapshot = newer;
        }
        return snapshot;
    }

    /** Closes at once, dropping what was not committed. */
    public void abandon() {
        IOUtils.closeWhileHandlingException(latest.reader, writer::rollback, directory);
    }

    /** Finishes the merges under way, and commits. */
    @Override
    public void close() throws IOException {
        IOUtils.close(latest.reader, writer, directory);
    }

    /** A failed merge closes the writer, whose next use then says why; it need not be printed as well. */
    private static final class QuietMerges extends ConcurrentMergeScheduler {
        @Override
        protected void handleMergeException(Throwable failure) {}
    }
}
