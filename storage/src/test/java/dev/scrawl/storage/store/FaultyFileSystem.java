package dev.scrawl.storage.store;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.WatchService;
import java.nio.file.attribute.UserPrincipalLookupService;
import java.nio.file.spi.FileSystemProvider;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** The real file system, seen through paths whose writes, fsyncs and renames fail on demand. */
final class FaultyFileSystem extends FileSystem {
    private final FileSystem real = FileSystems.getDefault();
    private final FaultyProvider provider = new FaultyProvider(this);
    private final List<String> calls = new ArrayList<>();
    private Predicate<String> failing = _ -> false;
    private String reason = "";

    /** A real folder that poses as a mount point, or null. */
    volatile Path mountPoint;

    /** Counts calls anew, and fails those that the test picks by name. */
    synchronized void fail(String why, Predicate<String> which) {
        calls.clear();
        reason = why;
        failing = which;
    }

    synchronized void failOnly(int nth) {
        fail("Input/output error", _ -> calls.size() == nth);
    }

    synchronized void heal() {
        fail("", _ -> false);
    }

    synchronized List<String> calls() {
        return List.copyOf(calls);
    }

    synchronized void call(String name) throws IOException {
        calls.add(name);
        if (failing.test(name)) {
            throw new FileSystemException(name, null, reason);
        }
    }

    Path wrap(Path path) {
        return (Path) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Path.class}, new Wrapped(path, this));
    }

    static Path unwrap(Path path) {
        return Proxy.isProxyClass(path.getClass()) ? ((Wrapped) Proxy.getInvocationHandler(path)).path() : path;
    }

    private record Wrapped(Path path, FaultyFileSystem fileSystem) implements InvocationHandler {
        @Override
        public Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
            if (method.getName().equals("getFileSystem")) {
                return fileSystem;
            }
            for (int i = 0; arguments != null && i < arguments.length; i++) {
                arguments[i] = arguments[i] instanceof Path other ? unwrap(other) : arguments[i];
            }
            try {
                Object result = method.invoke(path, arguments);
                return result instanceof Path other ? fileSystem.wrap(other) : result;
            } catch (InvocationTargetException e) {
                throw e.getCause();
            }
        }
    }

    @Override
    public FileSystemProvider provider() {
        return provider;
    }

    @Override
    public Path getPath(String first, String... more) {
        return wrap(real.getPath(first, more));
    }

    @Override
    public String getSeparator() {
        return real.getSeparator();
    }

    @Override
    public Set<String> supportedFileAttributeViews() {
        return real.supportedFileAttributeViews();
    }

    @Override
    public void close() {}

    @Override
    public boolean isOpen() {
        return true;
    }

    @Override
    public boolean isReadOnly() {
        return false;
    }

    @Override
    public Iterable<Path> getRootDirectories() {
        throw new UnsupportedOperationException();
    }

    @Override
    public Iterable<FileStore> getFileStores() {
        throw new UnsupportedOperationException();
    }

    @Override
    public PathMatcher getPathMatcher(String pattern) {
        throw new UnsupportedOperationException();
    }

    @Override
    public UserPrincipalLookupService getUserPrincipalLookupService() {
        throw new UnsupportedOperationException();
    }

    @Override
    public WatchService newWatchService() throws IOException {
        throw new IOException("User limit of inotify instances reached");
    }
}
