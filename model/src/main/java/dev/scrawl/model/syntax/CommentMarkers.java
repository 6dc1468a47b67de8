package dev.scrawl.model.syntax;

/** How a language writes comments, without padding: {@code //}, or {@code <!--} and {@code -->}. Empty if it lacks one. */
public record CommentMarkers(String line, String blockStart, String blockEnd) {
    public static final CommentMarkers NONE = new CommentMarkers("", "", "");

    public boolean hasLine() {
        return !line.isEmpty();
    }

    public boolean hasBlock() {
        return !blockStart.isEmpty();
    }
}
