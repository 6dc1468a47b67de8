package dev.scrawl.app.features.languages;

import dev.scrawl.app.services.Service;
import dev.scrawl.model.text.Text;
import dev.scrawl.storage.api.DocumentInfo;
import dev.scrawl.storage.api.Subscription;
import dev.scrawl.themes.detect.LanguageDetector;
import dev.scrawl.themes.grammar.Language;
import dev.scrawl.themes.grammar.Languages;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;

/** The languages in force, the user's grammars included. It needs no display, and any thread may use it. */
public final class LanguageCatalog {
    public static final Service<LanguageCatalog> SERVICE =
            new Service<>(services -> new LanguageCatalog(services.home().config()));

    private final Path configFolder;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private volatile Languages languages;
    private volatile LanguageDetector detector;

    private LanguageCatalog(Path configFolder) {
        this.configFolder = configFolder;
        languages = Languages.load(configFolder);
        detector = new LanguageDetector(languages);
    }

    /** Ask each time: the answer changes when the user adds a grammar. */
    public Languages languages() {
        return languages;
    }

    public LanguageDetector detector() {
        return detector;
    }

    /** By the file's name or first line, or else by detection, which may take some tens of milliseconds. */
    public Language ofFile(String name, Text text) {
        return languages.forFileName(name).or(() -> detector.detect(text)).orElse(Language.PLAIN);
    }

    /** The language that a window would show it in. Like {@link #ofFile}, it may have to detect. */
    public Language of(DocumentInfo info, Text text) {
        return known(info).or(() -> detector.detect(text)).orElse(Language.PLAIN);
    }

    /** What is known without looking at the text. A note's {@code .txt} says nothing, as every note starts with it. */
    public Optional<Language> known(DocumentInfo info) {
        Optional<Language> stored = languages.find(info.language());
        Optional<Language> named = languages.forFileName(info.path().toString());
        if (info.isNote()) {
            return stored.or(() -> named.filter(language -> !language.isPlain()));
        }
        return info.languageChosen()
                ? stored.or(() -> named)
                : named.or(() -> stored.filter(language -> !language.isPlain()));
    }

    /** For the command line, where a text would otherwise come out plain with no word of why. */
    public void warnOfUnreadable(PrintStream err) {
        languages.unreadable().forEach(problem -> err.println("scrawl: a grammar was passed over: " + problem));
    }

    /** The listener runs on the thread that reloaded. */
    public Subscription onReload(Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    synchronized void reload() {
        languages = Languages.load(configFolder);
        detector = new LanguageDetector(languages);
        listeners.forEach(Runnable::run);
    }
}
