package dev.scrawl.themes.bundle;

import dev.scrawl.model.json.Json;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** One of Shiki's npm packages, as a WebJar on the class path. */
final class ShikiPackage {
    private static final String VERSION = "3.21.0";
    private static final String PARSE_CALL = "JSON.parse(";

    private final String root;

    ShikiPackage(String name) {
        root = "/META-INF/resources/webjars/shikijs__" + name + "/" + VERSION + "/";
    }

    /** The first array that the package's index exports: its modules, without aliases. */
    List<String> names() throws IOException {
        String index = read("dist/index.mjs");
        List<?> names = (List<?>) Json.parse(
                index.substring(index.indexOf('['), index.indexOf(']') + 1).replace('\'', '"'));
        return names.stream().map(String::valueOf).toList();
    }

    /** The JSON that a module holds in a string literal on one line. */
    String json(String name) throws IOException {
        String module = read("dist/" + name + ".mjs");
        int start = module.indexOf(PARSE_CALL) + PARSE_CALL.length();
        int lineEnd = module.indexOf('\n', start);
        int end = module.lastIndexOf('"', lineEnd < 0 ? module.length() : lineEnd) + 1;
        return (String) Json.parse(module.substring(start, end));
    }

    String read(String path) throws IOException {
        try (InputStream in = ShikiPackage.class.getResourceAsStream(root + path)) {
            if (in == null) {
                throw new FileNotFoundException(root + path + " is not on the class path");
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
