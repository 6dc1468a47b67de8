package dev.scrawl.model.editing.convert;

import static dev.scrawl.model.testing.TestEditor.assertEdit;
import static dev.scrawl.model.testing.TestEditor.editor;

import org.junit.jupiter.api.Test;

class ConversionTest {
    @Test
    void caseChangesKeepCaretsAndSelections() {
        editor("a|b|c «straße» x").press("ctrl+k ctrl+u").shows("A|B|C «STRASSE» x");
        assertEdit("«it's THE end»", "title_case", "«It's The End»");
        assertEdit("«aB»", "swap_case", "«Ab»");
        assertEdit("«parseHTTPReply\n_two words»", "snake_case", "«parse_http_reply\n_two_words»");
        assertEdit("«a_long-name»", "camel_case", "«aLongName»");
    }

    @Test
    void transposing() {
        assertEdit("a|👍🏽", "transpose", "👍🏽a|");
        assertEdit("«a», «bc»", "transpose", "«bc», «a»");
    }
}
