package dev.scrawl.model.annotations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scrawl.model.state.EditorState;
import dev.scrawl.model.testing.Carets;
import dev.scrawl.model.text.Change;
import dev.scrawl.model.text.ChangeSet;
import dev.scrawl.model.text.Range;
import dev.scrawl.model.text.Span;
import dev.scrawl.model.text.Text;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** In these texts «…» is what a comment is about, and | stands on a marked line. */
class AnnotationsTest {
    private Text text = Text.EMPTY;
    private Annotations annotations = Annotations.NONE;

    private AnnotationsTest given(String notation) {
        EditorState state = Carets.parse(notation);
        Range range = state.selection().primary();
        text = state.text();
        annotations = range.isEmpty()
                ? Annotations.NONE.withMarkedLines(
                        text, Set.of(text.lineAt(range.caret()).number()))
                : Annotations.NONE.withComment(text, range.span(), "why?");
        return this;
    }

    private AnnotationsTest edit(ChangeSet changes) {
        Text before = text;
        text = changes.apply(before);
        annotations = annotations.follow(before, changes, text);
        return this;
    }

    private AnnotationsTest edit(int from, int to, String insert) {
        return edit(ChangeSet.of(from, to, insert));
    }

    private AnnotationsTest changedWhileClosed(String next) {
        String stored = annotations.store(text);
        text = Text.of(next);
        annotations = Annotations.restore(stored, text);
        return this;
    }

    private AnnotationsTest shows(String notation) {
        StringBuilder shown = new StringBuilder(text.toString());
        annotations
                .markedLines(text)
                .forEach(line -> shown.insert(text.line(line).start(), '|'));
        annotations
                .commentsIn(new Span(0, text.length()))
                .forEach(comment -> shown.insert(comment.span().to(), '»')
                        .insert(comment.span().from(), '«'));
        assertThat(shown).hasToString(notation);
        return this;
    }

    /** The outcome is the same whether the change is seen as one replacement or found on opening. */
    private void assertOutsideChange(String before, String after) {
        String next = after.replaceAll("[«»|]", "");
        given(before).changedWhileClosed(next).shows(after);
        given(before).edit(0, text.length(), next).shows(after);
    }

    @Test
    void aCommentFollowsTyping() {
        given("a «word» b").edit(0, 0, "xx").shows("xxa «word» b");
        edit(8, 8, "s").edit(4, 4, "s").shows("xxa s«word»s b");
        edit(7, 7, "--").shows("xxa s«wo--rd»s b");
        edit(9, 12, "").shows("xxa s«wo--» b");
        edit(5, 9, "term").shows("xxa s«term» b");
    }

    @Test
    void deletingItsTextOrphansACommentUntilUndoOrPaste() {
        given("a «word» b word").edit(2, 6, "").shows("a  b word");
        assertThat(annotations.comments()).singleElement().matches(Comment::isOrphan);
        changedWhileClosed("a  b word").shows("a  b word");
        edit(2, 2, "word").shows("a «word» b word");
        edit(2, 6, "").edit(0, 0, "word ").shows("«word» a  b word");
    }

    @Test
    void anOrphanIgnoresALookAlikeInUnrelatedText() {
        given("first «id» second").edit(6, 8, "").edit(0, 0, "an id of sorts, ").shows("an id of sorts, first  second");
    }

    @Test
    void outsideChangesAreToldApartBySurroundings() {
        assertOutsideChange(
                "count = 0\nprint(«count», total)\nend", "# new\ncount = 1\ncount += 2\nprint(«count», total)\nfin");
        assertOutsideChange("x = «compute_everything»(a)", "y := «compute_everything»[b]");
        assertOutsideChange("count = 0\nprint(«count», total)\nend", "count = 0\nend");
        assertOutsideChange("the «total» is due", "the subtotal is due");
        assertOutsideChange("one\n|return value\nthree", "zero\none\nhalf\n|return value\n3");
        assertOutsideChange("one\n|two\nthree", "one\nthree");
    }

    @Test
    void aMarkFollowsItsLine() {
        given("a\n|bc\nd").edit(2, 2, "\n").shows("a\n\n|bc\nd");
        edit(3, 3, "  ").shows("a\n\n|  bc\nd");
        edit(7, 7, "\nnew").shows("a\n\n|  bc\nnew\nd");
        edit(3, 7, "").shows("a\n\n|\nnew\nd");
        edit(3, 3, "again").shows("a\n\n|again\nnew\nd");
        edit(3, 9, "").shows("a\n\nnew\nd");
        edit(0, 0, "again\n").shows("|again\na\n\nnew\nd");
    }

    @Test
    void annotationsMoveWithTheirLine() {
        ChangeSet swap = ChangeSet.of(List.of(Change.deletion(0, 2), Change.insertion(4, "a\n")));
        given("|a\nb\nc").edit(swap).shows("b\n|a\nc");
        given("«a»\nb\nc").edit(swap).shows("b\n«a»\nc");
        given("«c»\nb\na").edit(0, 5, "a\nb\nc").shows("a\nb\n«c»");
    }

    @Test
    void whatIsStoredComesBackAfterAnyEdits() {
        Random random = new Random(7);
        for (int round = 0; round < 300; round++) {
            given(round % 2 == 0 ? "ab\nab «ab\nb» ab\nab" : "ab\n|ab ab\n\nab");
            for (int step = 0; step < 12; step++) {
                int from = random.nextInt(text.length() + 1);
                edit(
                        from,
                        Math.min(text.length(), from + random.nextInt(5)),
                        List.of("", "a", "\n", "ab ab\n").get(random.nextInt(4)));
                String stored = annotations.store(text);
                assertThat(Annotations.restore(stored, text).store(text)).isEqualTo(stored);
            }
        }
    }
}
