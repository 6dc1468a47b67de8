package dev.scrawl.app.instance;

import dev.scrawl.model.error.Problem;
import dev.scrawl.storage.home.Home;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;

/** Hands a request to the window's process. */
public final class Client {
    private final SocketFile socket;

    public Client(Home home) {
        socket = new SocketFile(home);
    }

    public boolean isWindowRunning() {
        try (SocketChannel _ = connect()) {
            return true;
        } catch (IOException _) {
            return false;
        }
    }

    /** The exit status, or empty if no window took the request, which then has had no effect. */
    public OptionalInt handOver(Request request, Terminal terminal) {
        boolean accepted = false;
        try (SocketChannel channel = connect()) {
            Wire wire = new Wire(channel);
            wire.send(request);
            while (true) {
                int kind = wire.nextKind();
                byte[] content = wire.content();
                switch (kind) {
                    case Wire.ACCEPTED -> accepted = true;
                    case Wire.INPUT -> wire.send(Wire.INPUT, terminal.input());
                    case Wire.READ_PIPE, Wire.WRITE_PIPE -> RemotePipes.serve(wire, kind, content, request.pipes());
                    case Wire.OUT -> Output.write(terminal.out(), content);
                    case Wire.ERR -> Output.write(terminal.err(), content);
                    default -> {
                        return OptionalInt.of(content[0]);
                    }
                }
            }
        } catch (IOException e) {
            if (accepted) {
                throw new Problem("The running Scrawl ended before it finished this request", e);
            }
            return OptionalInt.empty();
        }
    }

    private SocketChannel connect() throws IOException {
        Optional<Path> path = socket.existing();
        if (path.isEmpty()) {
            throw new IOException("No window is running");
        }
        return SocketChannel.open(UnixDomainSocketAddress.of(path.get()));
    }
}
