package dev.scrawl.model.regex;

import dev.scrawl.model.error.Problem;
import dev.scrawl.model.wording.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * A user's pattern, in the syntax of {@link Pattern}. {@code ^} and {@code $} match at every line, and {@code \w} knows
 * all of Unicode. A search in a range finds matches inside it, while anchors and look-arounds see the whole text.
 *
 * <p>Each call has a budget of steps that grows with the text it has read. A pattern that spends it, or that overflows
 * the stack, ends in a {@link Problem}. Immutable and thread-safe.
 */
public final class UserRegex {
    private static final int FLAGS = Pattern.MULTILINE | Pattern.UNIX_LINES | Pattern.UNICODE_CHARACTER_CLASS;
    private static final int SHOWN_LENGTH = 60;

    private final String source;
    private final Pattern pattern;

    private UserRegex(String source, Pattern pattern) {
        this.source = source;
        this.pattern = pattern;
    }

    public static UserRegex compile(String source) {
        return compile(source, false);
    }

    public static UserRegex compile(String source, boolean ignoreCase) {
        int flags = FLAGS | (ignoreCase ? Pattern.CASE_INSENSITIVE : 0);
        String java = ForeignSyntax.toJava(source);
        try {
            // The pattern as written comes first, so that a mistake is reported at the user's own position.
            Pattern.compile(java, flags);
            return new UserRegex(source, Pattern.compile(MeteredPattern.rewrite(java), flags));
        } catch (PatternSyntaxException e) {
            String where = e.getIndex() < 0 || !java.equals(source)
                    ? ""
                    : " near character " + Math.min(e.getIndex() + 1, source.length());
            throw new Problem("Bad regular expression " + shown(source) + ": " + e.getDescription() + where, e);
        }
    }

    /** Matches exactly this text. */
    public static UserRegex literal(String text, boolean ignoreCase) {
        return compile(Pattern.quote(text), ignoreCase);
    }

    public String source() {
        return source;
    }

    /** Whether the pattern matches the whole text. */
    public boolean matches(CharSequence text) {
        return run(text, 0, text.length(), Matcher::matches);
    }

    public Optional<RegexMatch> find(CharSequence text) {
        return find(text, 0, text.length());
    }

    /** The first match within a range. */
    public Optional<RegexMatch> find(CharSequence text, int from, int to) {
        return findAll(text, from, to, 1).stream().findFirst();
    }

    public List<RegexMatch> findAll(CharSequence text) {
        return findAll(text, 0, text.length());
    }

    /** The matches within a range in order, empty ones included. */
    public List<RegexMatch> findAll(CharSequence text, int from, int to) {
        return findAll(text, from, to, Integer.MAX_VALUE);
    }

    /** The first {@code limit} matches within a range. */
    public List<RegexMatch> findAll(CharSequence text, int from, int to, int limit) {
        List<RegexMatch> found = new ArrayList<>();
        if (limit > 0) {
            scan(text, from, to, match -> found.add(match) && found.size() < limit);
        }
        return found;
    }

    /** Hands over the matches within a range for as long as the visitor answers true. */
    public void scan(CharSequence text, int from, int to, Predicate<RegexMatch> visitor) {
        run(text, from, to, matcher -> {
            boolean wanted = true;
            while (wanted && matcher.find()) {
                wanted = splitsPair(text, matcher.start()) || visitor.test(new RegexMatch(text, matcher));
            }
            return wanted;
        });
    }

    /** The text with each match replaced as {@link RegexMatch#expand} does. */
    public String replaceAll(CharSequence text, String replacement) {
        StringBuilder out = new StringBuilder();
        int done = 0;
        for (RegexMatch match : findAll(text)) {
            out.append(text, done, match.start()).append(match.expand(replacement));
            done = match.end();
        }
        return out.append(text, done, text.length()).toString();
    }

    /** After an empty match the engine moves on by one UTF-16 unit, which may be half a character. */
    private static boolean splitsPair(CharSequence text, int offset) {
        return offset > 0
                && offset < text.length()
                && Character.isSurrogatePair(text.charAt(offset - 1), text.charAt(offset));
    }

    private boolean run(CharSequence text, int from, int to, Function<Matcher, Boolean> search) {
        try {
            return search.apply(pattern.matcher(new MeteredChars(text, from))
                    .region(from, to)
                    .useTransparentBounds(true)
                    .useAnchoringBounds(false));
        } catch (MeteredChars.Exhausted e) {
            throw new Problem(
                    "The regular expression " + shown(source)
                            + " takes too many steps on this text; avoid nested or leading repeats such as (a+)+ and .*",
                    e);
        } catch (StackOverflowError e) {
            throw new Problem(
                    "The regular expression " + shown(source)
                            + " repeats a group too often on this text; use a class such as [ab]* instead of (a|b)*",
                    e);
        }
    }

    private static String shown(String source) {
        String line = source.replace("\n", "\\n");
        return "\"" + Wording.shortened(line, SHOWN_LENGTH) + "\"";
    }

    @Override
    public String toString() {
        return source;
    }
}
