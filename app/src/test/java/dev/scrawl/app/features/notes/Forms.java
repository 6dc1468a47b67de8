package dev.scrawl.app.features.notes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.app.instance.Request;
import dev.scrawl.app.instance.Terminal;
import dev.scrawl.app.launch.Launcher;
import dev.scrawl.model.json.Json;
import dev.scrawl.model.json.JsonBinding;
import dev.scrawl.storage.home.Home;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Runs command lines as the launcher does, lock and all, but without the cost of a JVM for each. */
record Forms(Path folder) {
    record Result(int status, String out, String err) {
        String ok() {
            assertThat(status).as(err).isZero();
            return out;
        }

        Path path() {
            return Path.of(ok().strip());
        }

        String fails(int expected) {
            assertThat(status).as(err).isEqualTo(expected);
            assertThat(err.lines()).hasSize(1);
            assertThat(out).isEmpty();
            return err;
        }
    }

    static List<Map<String, Object>> objects(String json) {
        return JsonBinding.array(Json.parse(json)).stream()
                .map(JsonBinding::object)
                .toList();
    }

    Home home() {
        return Home.under(folder.resolve("home"));
    }

    Result run(String... args) {
        return pipe("", args);
    }

    Result pipe(String input, String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal() {
            @Override
            public byte[] input() {
                return input.getBytes(UTF_8);
            }

            @Override
            public OutputStream out() {
                return out;
            }

            @Override
            public OutputStream err() {
                return err;
            }
        };
        int status = new Launcher(home(), new Request(List.of(args), folder, Map.of()), terminal).run();
        return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
    }
}
