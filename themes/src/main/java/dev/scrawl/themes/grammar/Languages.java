package dev.scrawl.themes.grammar;

import dev.scrawl.model.error.Problem;
import dev.scrawl.model.syntax.Syntax;
import dev.scrawl.model.syntax.Token;
import dev.scrawl.model.text.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** All languages. Only asking for tokens loads a grammar. Any thread may use it. */
public final class Languages {
    private final List<Language> all = new ArrayList<>();
    private final Map<String, Language> byName = new HashMap<>();
    private final Map<String, Language> byFileType = new HashMap<>();

    private Languages(List<CatalogEntry> entries) {
        all.add(Language.PLAIN);
        for (CatalogEntry entry : entries) {
            all.add(entry.language());
        }
        for (Language language : all) {
            byName.put(lower(language.name()), language);
            for (String alias : language.aliases()) {
                byName.put(alias, language);
            }
            for (String extension : language.extensions()) {
                byFileType.put("." + lower(extension), language);
            }
            for (String fileName : language.fileNames()) {
                byFileType.put(lower(fileName), language);
            }
        }
        for (Language language : all) {
            byName.put(language.id(), language);
        }
    }

    public static Languages bundled() {
        return new Languages(CatalogEntry.bundled());
    }

    public static Languages load(Path configFolder) {
        return bundled();
    }

    public List<Language> all() {
        return List.copyOf(all);
    }

    /** By id, alias, name or extension, in any case. */
    public Optional<Language> find(String name) {
        Language language = byName.get(lower(name));
        return Optional.ofNullable(language != null ? language : byFileType.get("." + lower(name)));
    }

    /** Like {@link #find}, but an unknown name is a {@link Problem}. */
    public Language get(String name) {
        Optional<Language> language = find(name);
        if (language.isEmpty()) {
            throw new Problem("There is no language \"" + name + "\"; `scrawl languages` lists them");
        }
        return language.get();
    }

    /** By the whole name or else the longest extension that is known. Folders before the name are ignored. */
    public Optional<Language> forFileName(String path) {
        String name = lower(path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1));
        Language language = byFileType.get(name);
        for (int dot = name.indexOf('.'); language == null && dot >= 0; dot = name.indexOf('.', dot + 1)) {
            language = byFileType.get(name.substring(dot));
        }
        if (language == null && name.lastIndexOf('.') > 0) {
            // Dockerfile.dev, .env.local and nginx.conf.bak are named for what they are, plus a remark.
            return forFileName(name.substring(0, name.lastIndexOf('.')));
        }
        return Optional.ofNullable(language);
    }

    /** By a shebang, a mode line or an opening such as {@code <?xml}. */
    public Optional<Language> forFirstLine(String line) {
        return find(FirstLines.languageName(line.substring(0, Math.min(line.length(), FirstLines.MAX_LENGTH))));
    }

    /** By the file's name, or else its first line, or else plain. */
    public Language forFile(String path, Text text) {
        Optional<Language> named = forFileName(path);
        if (named.isPresent()) {
            return named.get();
        }
        return forFirstLine(text.slice(0, Math.min(text.line(0).end(), FirstLines.MAX_LENGTH)))
                .orElse(Language.PLAIN);
    }

    /** A syntax that tokenises on the caller's thread as far as it is asked. One thread at a time may use it. */
    public Syntax syntax(Language language) {
        return Syntax.PLAIN;
    }

    private static String lower(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    /** The tokens of every line. For a part of a text, or a huge one, ask {@link #syntax} line by line instead. */
    public List<List<Token>> tokenize(Text text, Language language) {
        Syntax syntax = syntax(language);
        List<List<Token>> lines = new ArrayList<>(text.lineCount());
        for (int line = 0; line < text.lineCount(); line++) {
            lines.add(syntax.tokens(text, line));
        }
        return lines;
    }
}
