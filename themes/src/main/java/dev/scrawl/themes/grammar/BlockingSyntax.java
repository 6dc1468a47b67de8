package dev.scrawl.themes.grammar;

import dev.scrawl.model.syntax.CommentMarkers;
import dev.scrawl.model.syntax.Syntax;
import dev.scrawl.model.syntax.Token;
import dev.scrawl.model.text.Change;
import dev.scrawl.model.text.ChangeSet;
import dev.scrawl.model.text.Text;
import dev.scrawl.themes.textmate.Grammar;
import dev.scrawl.themes.textmate.State;
import dev.scrawl.themes.textmate.TokenizedLine;
import dev.scrawl.themes.textmate.Tokenizer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tokenises on demand. It keeps the state at the start of each block of lines, and the tokens of one block only. */
final class BlockingSyntax implements Syntax {
    private static final int BLOCK = 128;

    private final Languages languages;
    private final Language language;
    private final List<State> blockStarts = new ArrayList<>();
    private final List<TokenizedLine> lines = new ArrayList<>();
    private @Nullable Tokenizer tokenizer;
    private Text known = Text.EMPTY;
    private int block;

    BlockingSyntax(Languages languages, Language language) {
        this.languages = languages;
        this.language = language;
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
    public synchronized List<Token> tokens(Text text, int line) {
        if (tokenizer == null) {
            Grammar grammar = languages.grammar(language);
            tokenizer = new Tokenizer(grammar);
            blockStarts.add(grammar.start());
        }
        forgetWhatDiffers(text);
        while (blockStarts.size() <= line / BLOCK) {
            blockStarts.add(tokenize(tokenizer, blockStarts.size() * BLOCK - 1).end());
        }
        return tokenize(tokenizer, line).tokens();
    }

    @Override
    public CommentMarkers commentsAt(Text text, int offset) {
        return languages.commentsWithin(language, scopesAt(text, offset));
    }

    private TokenizedLine tokenize(Tokenizer with, int line) {
        if (block != line / BLOCK) {
            block = line / BLOCK;
            lines.clear();
        }
        while (lines.size() <= line % BLOCK) {
            State start =
                    lines.isEmpty() ? blockStarts.get(block) : lines.getLast().end();
            lines.add(with.line(known, block * BLOCK + lines.size(), start));
        }
        return lines.get(line % BLOCK);
    }

    private void forgetWhatDiffers(Text text) {
        if (text.isSameAs(known)) {
            return;
        }
        List<Change> changes = known.isEmpty()
                ? List.of(Change.insertion(0, ""))
                : ChangeSet.between(known, text).changes();
        if (!changes.isEmpty()) {
            int keptBlocks = text.lineAt(changes.getFirst().from()).number() / BLOCK + 1;
            blockStarts
                    .subList(Math.min(keptBlocks, blockStarts.size()), blockStarts.size())
                    .clear();
            lines.clear();
        }
        known = text;
    }
}
