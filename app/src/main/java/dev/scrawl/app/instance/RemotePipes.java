package dev.scrawl.app.instance;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scrawl.model.error.Problem;
import java.io.IOException;
import java.nio.file.Path;

/** The pipes of the process at the other end of the socket. */
record RemotePipes(Wire wire) implements Pipes {
    @Override
    public byte[] read(Path pipe) throws IOException {
        wire.send(Wire.READ_PIPE, pipe.toString().getBytes(UTF_8));
        return answer();
    }

    @Override
    public void write(Path pipe, byte[] bytes) throws IOException {
        wire.send(Wire.WRITE_PIPE, pipe.toString().getBytes(UTF_8));
        wire.send(Wire.OUT, bytes);
        answer();
    }

    private byte[] answer() throws IOException {
        int kind = wire.nextKind();
        byte[] content = wire.content();
        if (kind == Wire.ERR) {
            throw new Problem(new String(content, UTF_8));
        }
        return content;
    }

    /** The client's side: does what a frame of either kind asks for, and answers it. */
    static void serve(Wire wire, int kind, byte[] path, Pipes pipes) throws IOException {
        Path pipe = Path.of(new String(path, UTF_8));
        try {
            if (kind == Wire.READ_PIPE) {
                wire.send(Wire.INPUT, pipes.read(pipe));
            } else {
                wire.nextKind();
                pipes.write(pipe, wire.content());
                wire.send(Wire.ACCEPTED, new byte[0]);
            }
        } catch (Problem e) {
            wire.send(Wire.ERR, String.valueOf(e.getMessage()).getBytes(UTF_8));
        }
    }
}
