package dev.scrawl.app.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;

/** A process that has ended. */
public final class Run {
    private final int status;
    private final byte[] out;
    private final String err;

    private Run(int status, byte[] out, String err) {
        this.status = status;
        this.out = out;
        this.err = err;
    }

    public static Run of(String... command) {
        return of(new ProcessBuilder(command), new byte[0]);
    }

    public static Run of(ProcessBuilder command, byte[] input) {
        Executor threads = Thread.ofPlatform().daemon()::start;
        try {
            Process process = command.start();
            CompletableFuture<byte[]> out =
                    CompletableFuture.supplyAsync(() -> readAll(process.getInputStream()), threads);
            CompletableFuture<byte[]> err =
                    CompletableFuture.supplyAsync(() -> readAll(process.getErrorStream()), threads);
            threads.execute(() -> feed(process, input));
            if (!process.waitFor(3, TimeUnit.MINUTES)) {
                process.destroyForcibly();
                throw new AssertionError(command.command() + " did not end");
            }
            return new Run(process.exitValue(), out.join(), new String(err.join(), StandardCharsets.UTF_8));
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(command.command() + " did not run", e);
        }
    }

    private static void feed(Process process, byte[] input) {
        try (OutputStream in = process.getOutputStream()) {
            in.write(input);
        } catch (IOException _) {
            // The process ended without reading it all; its status tells the rest.
        }
    }

    private static byte[] readAll(InputStream stream) {
        try {
            return stream.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public int status() {
        return status;
    }

    public byte[] bytes() {
        return out.clone();
    }

    public String out() {
        return new String(out, StandardCharsets.UTF_8);
    }

    public String err() {
        return err;
    }

    /** Asserts status 0 and returns standard output. */
    public String ok() {
        assertThat(status).as("exit status, with stderr: %s", err).isZero();
        return out();
    }

    /** Asserts this status and a single line on standard error, and returns that line. */
    public String fails(int expected) {
        assertThat(status).as("exit status, with stderr: %s", err).isEqualTo(expected);
        assertThat(err.lines()).hasSize(1);
        return err.strip();
    }
}
