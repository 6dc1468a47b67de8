package dev.scrawl.app.process;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * A process and all it started. A process whose parent has exited is nobody's descendant, so each tree also has a mark
 * in its environment, by which such orphans are found where the system has {@code /proc}.
 */
final class ProcessTree {
    static final String MARK = "SCRAWL_RUN";

    private static final long GRACE_MILLIS = 500;
    private static final int MAX_SWEEPS = 20;

    private final ProcessHandle root;
    private final String markEntry;

    ProcessTree(ProcessHandle root, String mark) {
        this.root = root;
        this.markEntry = MARK + "=" + mark + "\0";
    }

    /** Asks all to end, then kills the rest, again and again since they may be forking. Waits meanwhile. */
    void end() {
        Set<ProcessHandle> asked = members();
        root.destroy();
        asked.forEach(ProcessHandle::destroy);
        CompletableFuture.allOf(asked.stream().map(ProcessHandle::onExit).toArray(CompletableFuture<?>[]::new))
                .completeOnTimeout(null, GRACE_MILLIS, TimeUnit.MILLISECONDS)
                .join();
        Set<ProcessHandle> killed = new HashSet<>();
        for (int sweep = 0; sweep < MAX_SWEEPS; sweep++) {
            Set<ProcessHandle> left = members();
            asked.stream().filter(ProcessHandle::isAlive).forEach(process -> {
                left.add(process);
                process.descendants().forEach(left::add);
            });
            left.forEach(ProcessHandle::destroyForcibly);
            if (!killed.addAll(left)) {
                return;
            }
        }
    }

    private Set<ProcessHandle> members() {
        Set<ProcessHandle> members = new HashSet<>();
        if (root.isAlive()) {
            members.add(root);
            root.descendants().forEach(members::add);
        }
        if (Files.isDirectory(Path.of("/proc/self"))) {
            ProcessHandle.allProcesses().filter(this::isMarked).forEach(members::add);
        }
        return members;
    }

    private boolean isMarked(ProcessHandle process) {
        try {
            Path environment = Path.of("/proc", Long.toString(process.pid()), "environ");
            return Files.readString(environment, StandardCharsets.ISO_8859_1).contains(markEntry);
        } catch (IOException _) {
            // It has exited, or is another user's.
            return false;
        }
    }
}
