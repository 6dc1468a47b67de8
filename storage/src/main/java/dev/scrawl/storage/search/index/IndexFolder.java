package dev.scrawl.storage.search.index;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.store.BufferedChecksumIndexInput;
import org.apache.lucene.store.ChecksumIndexInput;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.NIOFSDirectory;

/** The files of an index, looked at without opening it. They are read, not mapped, so they do not stay in memory. */
public record IndexFolder(Path path) {
    private static final String COMPLETE = "complete";

    /** What is wrong with the files, going by their checksums. An index that is not there is not damaged. */
    public Optional<String> damage() {
        LuceneLog.silence();
        if (!Files.exists(path)) {
            return Optional.empty();
        }
        try (Directory directory = new NIOFSDirectory(path)) {
            if (DirectoryReader.indexExists(directory)) {
                for (String name : SegmentInfos.readLatestCommit(directory).files(false)) {
                    try (IndexInput file = directory.openInput(name, IOContext.READONCE)) {
                        verify(file);
                    }
                }
            }
            return Optional.empty();
        } catch (IOException | RuntimeException e) {
            return Optional.of(e.getClass().getSimpleName());
        }
    }

    /** Lucene's own check would ask the system for each kilobyte by itself. */
    private static void verify(IndexInput file) throws IOException {
        byte[] piece = new byte[1 << 16];
        ChecksumIndexInput checked = new BufferedChecksumIndexInput(file);
        for (long left = file.length() - CodecUtil.footerLength(); left > 0; left -= piece.length) {
            checked.readBytes(piece, 0, (int) Math.min(left, piece.length));
        }
        CodecUtil.checkFooter(checked);
    }

    /** Whether it holds a sound index whose last commit has this label. */
    boolean holds(Map<String, String> label) {
        try (Directory directory = new NIOFSDirectory(path)) {
            return SegmentInfos.readLatestCommit(directory).getUserData().equals(label) && damage().isEmpty();
        } catch (IOException | RuntimeException _) {
            return false;
        }
    }

    /** Whether so little is left to index that it can wait for the next search. Asking loads nothing of Lucene. */
    public boolean isNearlyComplete() {
        return Files.exists(path.resolve(COMPLETE));
    }

    public void setNearlyComplete(boolean value) throws IOException {
        if (value && !isNearlyComplete()) {
            Files.createFile(path.resolve(COMPLETE));
        } else if (!value) {
            Files.deleteIfExists(path.resolve(COMPLETE));
        }
    }

    public void delete() throws IOException {
        if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> files = Files.walk(Files.isDirectory(path) ? path.toRealPath() : path)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    if (!Files.isDirectory(file)) {
                        Files.delete(file);
                    }
                }
            }
        }
    }
}
