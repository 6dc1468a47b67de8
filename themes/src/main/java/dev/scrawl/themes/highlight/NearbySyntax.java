package dev.scrawl.themes.highlight;

import dev.scrawl.model.syntax.CommentMarkers;
import dev.scrawl.model.syntax.Syntax;
import dev.scrawl.model.syntax.Token;
import dev.scrawl.model.text.Text;
import dev.scrawl.themes.grammar.Language;
import dev.scrawl.themes.grammar.Languages;
import dev.scrawl.themes.highlight.Highlighter.Foothold;
import dev.scrawl.themes.textmate.Grammar;
import dev.scrawl.themes.textmate.State;
import dev.scrawl.themes.textmate.TokenizedLine;
import dev.scrawl.themes.textmate.Tokenizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Answers from a highlighter's states, and tokenises a short way on from them. For one thread and a short while. */
final class NearbySyntax implements Syntax {
    /** How far to tokenise for one answer, in characters: some tens of milliseconds. */
    private static final int REACH = 200_000;

    private static final int MAX_RUN_LINES = 2048;

    private final Languages languages;
    private final Language language;
    private final Highlighter highlighter;

    // The latest run of lines tokenised here, since callers go through neighbouring lines in either direction.
    private final List<TokenizedLine> run = new ArrayList<>();
    private Text runText = Text.EMPTY;
    private int runStart;
    private @Nullable Tokenizer tokenizer;

    NearbySyntax(Languages languages, Language language, Highlighter highlighter) {
        this.languages = languages;
        this.language = language;
        this.highlighter = highlighter;
    }

    @Override
    public String language() {
        return language.id();
    }

    @Override
    public String baseScope() {
        return language.scope();
    }

    @Override
    public CommentMarkers commentsAt(Text text, int offset) {
        return languages.commentsWithin(language, scopesAt(text, offset));
    }

    @Override
    public List<Token> tokens(Text text, int line) {
        if (!text.isSameAs(runText)) {
            run.clear();
            runText = text;
        }
        if (line >= runStart && line < runStart + run.size()) {
            return run.get(line - runStart).tokens();
        }
        Optional<Foothold> known = highlighter.foothold(text, line);
        if (known.isPresent() && !known.get().tokens().isEmpty()) {
            return known.get().tokens();
        }
        int from = known.map(Foothold::line).orElse(0);
        int runEnd = runStart + run.size();
        boolean continues = !run.isEmpty() && from <= runEnd && runEnd <= line;
        if (text.line(line).end() - text.line(continues ? runEnd : from).start() > REACH) {
            return List.of(new Token(0, text.line(line).length(), List.of(baseScope())));
        }
        Grammar grammar = languages.grammar(language);
        State state =
                continues ? run.getLast().end() : known.map(Foothold::state).orElse(grammar.start());
        if (!continues || run.size() > MAX_RUN_LINES) {
            run.clear();
            runStart = continues ? runEnd : from;
        }
        tokenizer = tokenizer == null ? Tokenizer.forEditing(grammar) : tokenizer;
        while (runStart + run.size() <= line) {
            run.add(tokenizer.line(text, runStart + run.size(), state));
            state = run.getLast().end();
        }
        return run.getLast().tokens();
    }
}
