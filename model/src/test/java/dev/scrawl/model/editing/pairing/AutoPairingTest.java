package dev.scrawl.model.editing.pairing;

import static dev.scrawl.model.testing.TestEditor.editor;

import dev.scrawl.model.syntax.Syntax;
import dev.scrawl.model.testing.TestEditor;
import dev.scrawl.model.testing.ToySyntax;
import org.junit.jupiter.api.Test;

class AutoPairingTest {
    private static TestEditor code(String text) {
        return editor(text).input(Syntax.INPUT, ToySyntax.of("python"));
    }

    @Test
    void pairsAreMadeSteppedOverAndDeleted() {
        code("|\n|")
                .type("f([")
                .shows("f([|])\nf([|])")
                .press("backspace")
                .shows("f(|)\nf(|)")
                .type("'")
                .shows("f('|')\nf('|')")
                .type("a')")
                .shows("f('a')|\nf('a')|");
    }

    @Test
    void aSelectionIsWrappedAsItIs() {
        code("  «$a\n\tb» «c»").type("{\"").shows("  {\"«$a\n\tb»\"} {\"«c»\"}");
    }

    @Test
    void proseGetsNoPairedApostrophe() {
        editor("|").type("'tis (").shows("'tis (|)");
        editor("|").type("\"").shows("\"|\"");
        code("// |").type("'").shows("// '|");
        code("\"a |\"").type("'").shows("\"a '|\"");
    }

    @Test
    void nothingIsPairedBeforeAWordNorAQuoteAfterOne() {
        code("|a").type("(").shows("(|a");
        code("12|").type("\"").shows("12\"|");
        code("f|").type("\"").shows("f\"|\"");
        code("|").type("\"\"\"").shows("\"\"\"|");
        code("|").type("\"\\\"").shows("\"\\\"|\"");
        editor("|").type("```").shows("```|");
        code("|").settings("{\"auto_match_enabled\": false}").type("(").shows("(|");
    }

    @Test
    void enterOpensAPair() {
        code("\tf {|}").press("enter").shows("\tf {\n\t\t|\n\t}");
    }
}
