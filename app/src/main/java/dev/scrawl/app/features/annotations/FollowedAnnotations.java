package dev.scrawl.app.features.annotations;

import dev.scrawl.app.view.Decorations;
import dev.scrawl.app.view.Icon;
import dev.scrawl.app.workbench.Editor;
import dev.scrawl.model.annotations.Annotations;
import dev.scrawl.model.annotations.Comment;
import dev.scrawl.model.text.Span;
import dev.scrawl.model.text.Text;
import dev.scrawl.storage.api.Document;
import dev.scrawl.themes.export.styled.Excerpt;
import dev.scrawl.themes.scheme.Argb;
import dev.scrawl.themes.scheme.ColorScheme;
import java.nio.file.Path;
import java.util.Optional;

/**
 * An editor's comments and marks. The document's attachment is the truth: this carries it through each edit, so that
 * both are committed together, and takes up whatever a command or another view puts there.
 */
public final class FollowedAnnotations {
    private static final int ORDER = 20;

    /** Beyond this many characters, looking for displaced annotations is not for the JavaFX thread. */
    private static final int LARGE_TEXT = 300_000;

    private final Editor editor;
    private final Document document;
    private Annotations annotations = Annotations.NONE;
    private Text text;
    private String stored = "";
    private Optional<Path> listedAs = Optional.empty();
    private boolean loading;

    private FollowedAnnotations(Editor editor) {
        this.editor = editor;
        document = editor.document();
        text = document.text();
    }

    public static FollowedAnnotations of(Editor editor) {
        return editor.part(FollowedAnnotations.class, FollowedAnnotations::new);
    }

    void start() {
        editor.own(document.onEdit(this::follow));
        editor.own(document.onStatus(() -> editor.window().tasks().attempt(this::refresh)));
        editor.addDecorator(ORDER, this::decorate);
        String attached = attached();
        if (attached.isEmpty() || text.length() < LARGE_TEXT) {
            refresh();
            return;
        }
        loading = true;
        Text read = text;
        editor.window()
                .tasks()
                .when(
                        editor.window()
                                .holdUntil(editor.window().tasks().start(() -> Annotations.restore(attached, read))),
                        found -> {
                            loading = false;
                            if (!editor.isDisposed() && attached.equals(attached()) && read.isSameAs(document.text())) {
                                keep(found, read);
                            }
                        });
    }

    public Annotations current() {
        if (!attached().equals(stored)) {
            keep(Annotations.restore(attached(), document.text()), document.text());
        }
        return annotations;
    }

    /** As last read, which takes no time. */
    Annotations known() {
        return annotations;
    }

    private String attached() {
        return document.attachment(Annotations.ATTACHMENT).orElse("");
    }

    private void refresh() {
        if (loading || current().isEmpty() || document.info().isNote()) {
            return;
        }
        Path path = document.info().path();
        if (!listedAs.equals(Optional.of(path))) {
            listedAs = Optional.of(path);
            editor.window().tasks().watch(editor.window().tasks().start(() -> {
                AnnotatedFiles.include(editor.services().home(), path);
                return path;
            }));
        }
    }

    /** Another view of the document may have carried them through this edit already. */
    private void follow(Document.Edit edit) {
        if (!annotations.isEmpty() && text.isSameAs(edit.before())) {
            keep(annotations.follow(edit.before(), edit.changes(), edit.after()), edit.after());
        }
    }

    private void keep(Annotations next, Text of) {
        annotations = next;
        text = of;
        stored = next.store(of);
        if (!stored.equals(attached())) {
            document.setAttachment(Annotations.ATTACHMENT, stored);
        }
        editor.redecorate();
        editor.window().part(CommentCount.class, CommentCount::new).refresh();
    }

    private void decorate(Text shown, Span visible, Decorations out) {
        if (annotations.isEmpty() || !shown.isSameAs(text)) {
            return;
        }
        ColorScheme scheme = editor.view().look().scheme();
        for (int line : annotations.markedLines(text)) {
            out.lineBackground(line, Excerpt.markBackground(scheme.background()));
            out.gutter(line, Icon.BOOKMARK, Excerpt.MARK);
        }
        for (Comment comment : annotations.commentsIn(visible)) {
            Span span = comment.span();
            out.background(span.from(), span.to(), Argb.mix(scheme.background(), scheme.accent(), 0.14));
            out.underline(span.from(), span.to(), scheme.accent());
            out.tooltip(span.from(), span.to(), comment.text());
            out.gutter(text.lineAt(span.from()).number(), Icon.COMMENT, scheme.accent());
        }
    }
}
