import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.css.Stylesheet;

/**
 * Writes AtlantaFX's style sheet, in binary, with only the rules for controls that the sources import. JavaFX reads
 * every rule at start, and most are for controls that Scrawl does not have.
 */
final class TrimStyleSheet {
    /** What controls are made of, and so is needed though nothing imports it. */
    private static final List<String> PARTS = List.of(
            "root", "text-input", "cell", "list-view", "scroll-bar", "scroll-pane", "separator", "mnemonic-underline");

    private static final Pattern IMPORT = Pattern.compile("import javafx\\.scene\\.control\\.(\\w+);");
    private static final Pattern RULE = Pattern.compile("([^{}]+)(\\{[^}]*})");
    private static final Pattern STYLE_CLASS = Pattern.compile("\\.([\\w-]+)");

    private TrimStyleSheet() {}

    /** Takes the sources' folder, and the file to write. */
    public static void main(String[] args) throws IOException {
        Set<String> used = usedControls(Path.of(args[0]));
        StringBuilder kept = new StringBuilder();
        for (Matcher rule = RULE.matcher(wholeSheet()); rule.find(); ) {
            String selectors = Stream.of(rule.group(1).split(",", -1))
                    .filter(selector -> isNeeded(selector, used))
                    .collect(Collectors.joining(","));
            if (!selectors.isEmpty()) {
                kept.append(selectors).append(rule.group(2));
            }
        }
        Path binary = Path.of(args[1]);
        Path text = Files.writeString(Files.createTempFile("scrawl", ".css"), kept);
        try {
            Files.createDirectories(binary.getParent());
            Stylesheet.convertToBinary(text.toFile(), binary.toFile());
        } finally {
            Files.delete(text);
        }
    }

    private static String wholeSheet() throws IOException {
        try (InputStream in = ClassLoader.getSystemResourceAsStream("atlantafx/base/theme/primer-light.css")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replaceAll("(?s)/\\*.*?\\*/", "");
        }
    }

    /** Their style classes: {@code combo-box} for ComboBox. */
    private static Set<String> usedControls(Path sources) throws IOException {
        Set<String> used = new HashSet<>(PARTS);
        try (Stream<Path> files = Files.walk(sources)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                IMPORT.matcher(Files.readString(file))
                        .results()
                        .map(found -> found.group(1).replaceAll("\\B[A-Z]", "-$0"))
                        .forEach(name -> used.add(name.toLowerCase(Locale.ROOT)));
            }
        }
        return used;
    }

    private static boolean isNeeded(String selector, Set<String> used) {
        Matcher first = STYLE_CLASS.matcher(selector);
        if (!first.find() || first.group(1).equals("text")) {
            return true;
        }
        return !selector.contains("font-icon")
                && used.stream().anyMatch(control -> (first.group(1) + "-").startsWith(control + "-"));
    }
}
