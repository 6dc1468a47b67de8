package dev.scrawl.themes.grammar;

import dev.scrawl.model.error.Problem;
import dev.scrawl.model.syntax.CommentMarkers;
import dev.scrawl.model.syntax.Syntax;
import dev.scrawl.model.syntax.Token;
import dev.scrawl.model.text.Text;
import dev.scrawl.themes.textmate.Grammar;
import dev.scrawl.themes.textmate.PatternCheck;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** All languages. Only asking for tokens loads a grammar. Any thread may use it. */
public final class Languages {
    private final List<Language> all = new ArrayList<>();
    private final Map<String, Language> byName = new HashMap<>();
    private final Map<String, Language> byFileType = new HashMap<>();
    private final Map<String, Language> byScope = new HashMap<>();
    private final Collection<CatalogEntry> entries;
    private final List<String> unreadable;
    private final Grammars grammars;

    private Languages(Map<String, CatalogEntry> entries, List<String> unreadable) {
        this.entries = entries.values();
        this.unreadable = unreadable;
        grammars = new Grammars(entries);
        all.add(Language.PLAIN);
        for (CatalogEntry entry : entries.values()) {
            all.add(entry.language());
        }
        // Later entries win, so users' grammars take file types from bundled ones.
        for (Language language : all) {
            index(language);
        }
        for (Language language : all) {
            byName.put(language.id(), language);
        }
    }

    private void index(Language language) {
        byName.put(lower(language.name()), language);
        byScope.put(language.scope(), language);
        for (String alias : language.aliases()) {
            byName.put(alias, language);
        }
        byFileType.put(".".concat(lower(language.extension())), language);
        for (String extension : language.extensions()) {
            byFileType.put(".".concat(lower(extension)), language);
        }
        for (String fileName : language.fileNames()) {
            byFileType.put(lower(fileName), language);
        }
    }

    public static Languages bundled() {
        return new Languages(bundledById(), List.of());
    }

    /** The bundled languages and the grammars now in the folder, which need not exist. */
    public static Languages load(Path configFolder) {
        Map<String, CatalogEntry> entries = bundledById();
        List<String> unreadable = UserGrammars.addTo(entries, configFolder);
        return new Languages(entries, unreadable);
    }

    private static Map<String, CatalogEntry> bundledById() {
        Map<String, CatalogEntry> entries = new LinkedHashMap<>();
        for (CatalogEntry entry : CatalogEntry.bundled()) {
            entries.put(entry.language().id(), entry);
        }
        return entries;
    }

    /** Whether a change to this file of the config folder calls for another {@link #load}. */
    public static boolean isGrammarFile(Path file) {
        return UserGrammars.SUFFIXES.stream().anyMatch(lower(file.toString())::endsWith);
    }

    /** One line for each of the user's grammars that does not load, and each pattern in them that does not compile. */
    public List<String> problems() {
        List<String> problems = new ArrayList<>(unreadable);
        for (CatalogEntry entry : entries) {
            if (entry.userGrammar() != null) {
                for (String mistake : PatternCheck.of(entry.grammar()).mistakes()) {
                    problems.add("In the grammar " + entry.language().id() + ", " + mistake);
                }
            }
        }
        return problems;
    }

    /** The part of {@link #problems} that is known without compiling anything: the files that did not load. */
    public List<String> unreadable() {
        return List.copyOf(unreadable);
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

    /** A syntax that tokenises on the caller's thread as far as it is asked. */
    public Syntax syntax(Language language) {
        return language.isPlain() ? Syntax.PLAIN : new BlockingSyntax(this, language);
    }

    /** Loads the grammar if this is its first use, which may take some tens of milliseconds. */
    public Grammar grammar(Language language) {
        return grammars.get(language);
    }

    /** For a thread that must not wait. */
    public Optional<Grammar> grammarIfLoaded(Language language) {
        return grammars.ifLoaded(language);
    }

    /** The comments of the innermost language that the scopes name: of CSS in a style sheet within HTML, say. */
    public CommentMarkers commentsWithin(Language outer, List<String> scopes) {
        String block = "meta.embedded.block.";
        for (String scope : scopes.subList(1, scopes.size()).reversed()) {
            Language inner = scope.startsWith(block) ? byName.get(scope.substring(block.length())) : byScope.get(scope);
            if (inner != null && !inner.comments().equals(CommentMarkers.NONE)) {
                return inner.comments();
            }
        }
        return outer.comments();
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
