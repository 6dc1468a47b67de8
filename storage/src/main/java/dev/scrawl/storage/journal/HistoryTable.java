package dev.scrawl.storage.journal;

import dev.scrawl.model.text.ChangeSet;
import dev.scrawl.model.text.Text;
import dev.scrawl.storage.api.History;
import dev.scrawl.storage.api.Revision;
import dev.scrawl.storage.api.WholeNote;
import dev.scrawl.storage.files.FileFormat;
import dev.scrawl.storage.files.TextFile;
import dev.scrawl.storage.merge.TextMerge;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Revisions, the single edits made since the last of them, and the text that each file was last known to hold. */
public final class HistoryTable {
    /** A revision with its text; {@code cost} is the work of replaying it from the last whole one. */
    public record State(Revision revision, TextFile content, long cost) {
        public static final State START =
                new State(new Revision(0, Instant.EPOCH, 0), new TextFile(Text.EMPTY, FileFormat.DEFAULT), 0);
    }

    /** An edit that is in no revision yet. */
    public record Edit(long number, long millis, ChangeSet changes) {}

    /** A text, told as changes to a revision. */
    public record Base(int revision, ChangeSet changes, FileFormat format) {}

    /** The last revision of a document, and what its file last held. */
    public record Ends(State last, TextFile base) {}

    /** The last revision of a document, without its text, and the format that its file last had. */
    public record Tip(Revision revision, FileFormat format) {}

    /** Hears of a revision together with the one before it. */
    public interface StepVisitor {
        void visit(State before, ChangeSet changes, State after);
    }

    /** Replaying one change takes about as long as reading this many characters. */
    private static final int COST_OF_CHANGE = 512;

    private static final int LEAST_COST_BETWEEN_WHOLES = 1 << 16;

    private final Sql sql;

    HistoryTable(Sql sql) {
        this.sql = sql;
    }

    public static long cost(ChangeSet changes) {
        return changes.changes().stream()
                .mapToLong(change -> COST_OF_CHANGE + change.insert().length())
                .sum();
    }

    public static TextFile apply(TextFile content, ChangeSet changes) {
        return new TextFile(changes.apply(content.text()), content.format().map(content.text(), changes));
    }

    public void addEdit(String id, Edit edit) {
        sql.update(
                "INSERT OR REPLACE INTO edits VALUES (?, ?, ?, ?)",
                id,
                edit.number(),
                edit.millis(),
                Blobs.pack(edit.changes()));
    }

    public void dropEdits(String id, long upTo) {
        sql.update("DELETE FROM edits WHERE document = ? AND number <= ?", id, upTo);
    }

    public void addWhole(String id, Revision revision, TextFile content) {
        add(id, revision, true, content.format().toString(), Blobs.packWhole(content.text()));
    }

    /** The format is given only where it is not the one that the changes lead to. */
    public void addChanges(String id, Revision revision, ChangeSet changes, Optional<FileFormat> format) {
        add(id, revision, false, format.map(FileFormat::toString).orElse(""), Blobs.pack(changes));
    }

    private void add(String id, Revision revision, boolean whole, String format, byte[] changes) {
        sql.update(
                "INSERT OR REPLACE INTO revisions VALUES (?, ?, ?, ?, ?, ?, ?)",
                id,
                revision.number(),
                revision.time().toEpochMilli(),
                revision.length(),
                whole,
                format,
                changes);
    }

    /** Stores a whole history in place of any that the document has. It is not checked here. */
    public void replaceAll(String id, List<WholeNote.Step> steps) {
        remove(id);
        State last = State.START;
        for (WholeNote.Step step : steps) {
            TextFile implied = apply(last.content(), step.changes());
            TextFile content = new TextFile(implied.text(), step.format());
            Revision revision =
                    new Revision(step.number(), step.time(), content.text().length());
            long cost = last.cost() + cost(step.changes());
            boolean whole =
                    step.number() != last.revision().number() + 1 || isDueWhole(last.revision(), revision, cost);
            if (whole) {
                addWhole(id, revision, content);
            } else {
                addChanges(
                        id,
                        revision,
                        step.changes(),
                        Optional.of(step.format()).filter(format -> !format.equals(implied.format())));
            }
            last = new State(revision, content, whole ? 0 : cost);
        }
    }

    /** Whether a revision is stored as a whole text, so that no replay takes long. */
    public static boolean isDueWhole(Revision last, Revision next, long cost) {
        return last.number() == 0 || cost >= Math.max(LEAST_COST_BETWEEN_WHOLES, 2 * next.length());
    }

    /** All revisions of a document, with the edits after the last as one more. */
    public List<WholeNote.Step> steps(String id) {
        List<WholeNote.Step> steps = new ArrayList<>();
        State last = walk(
                id,
                0,
                (_, changes, after) -> steps.add(new WholeNote.Step(
                        after.revision().number(),
                        after.revision().time(),
                        changes,
                        after.content().format())));
        List<Edit> edits = edits(id);
        if (!edits.isEmpty()) {
            steps.add(new WholeNote.Step(
                    last.revision().number() + 1,
                    Instant.ofEpochMilli(edits.getLast().millis()),
                    composed(last, edits),
                    afterEdits(last, edits).format()));
        }
        return steps;
    }

    /** The edits that follow a revision, as one set of changes. */
    public static ChangeSet composed(State last, List<Edit> edits) {
        TextFile content = last.content();
        ChangeSet all = ChangeSet.NONE;
        for (Edit edit : edits) {
            content = checked(content, edit.changes());
            all = all.then(edit.changes(), content.text());
        }
        return all;
    }

    public List<Revision> revisions(String id) {
        return sql.list(
                "SELECT number, time, length FROM revisions WHERE document = ? ORDER BY number",
                HistoryTable::revision,
                id);
    }

    public List<Edit> edits(String id) {
        return sql.list(
                "SELECT number, time, changes FROM edits WHERE document = ? ORDER BY number",
                row -> new Edit(row.getLong(1), row.getLong(2), Blobs.changes(row.getBytes(3))),
                id);
    }

    /** Whether some revision has exactly this text. */
    public boolean holds(String id, Text text) {
        return sql
                .list(
                        "SELECT number FROM revisions WHERE document = ? AND length = ? ORDER BY number DESC",
                        row -> row.getInt(1),
                        id,
                        text.length())
                .stream()
                .anyMatch(number -> stateAt(id, number).content().text().equals(text));
    }

    public boolean hasSeveralStates(String id) {
        return sql.number(
                        "SELECT (SELECT count(*) FROM (SELECT 1 FROM revisions WHERE document = ?1 LIMIT 2))"
                                + " + EXISTS (SELECT 1 FROM edits WHERE document = ?1)",
                        id)
                > 1;
    }

    /** The last revision that has at most this number. */
    public State stateAt(String id, int number) {
        return replay(id, number, number, _ -> {});
    }

    /** Visits the revisions in a range, and returns the last one that is no later than its end. */
    public State replay(String id, int from, int to, Consumer<State> visitor) {
        return replay(id, from, to, (_, _, state) -> {
            if (state.revision().number() >= from) {
                visitor.accept(state);
            }
        });
    }

    /** Visits the revisions from a number on with the changes that led to each, and returns the last revision. */
    public State walk(String id, int from, StepVisitor visitor) {
        return replay(id, from - 1, Integer.MAX_VALUE, (before, stored, state) -> {
            if (state.revision().number() >= from) {
                // Only a revision that is stored whole, or one that changes nothing, has no cost.
                boolean whole = state.cost() == 0;
                visitor.visit(
                        before,
                        whole
                                ? TextMerge.diff(
                                        before.content().text(), state.content().text())
                                : stored,
                        state);
            }
        });
    }

    /** The revisions after one that exists, unless one of them is stored whole. */
    public Optional<List<History.Delta>> deltasAfter(String id, int number) {
        if (sql.number("SELECT count(*) FROM revisions WHERE document = ? AND number = ?", id, number) == 0
                || sql.number("SELECT count(*) FROM revisions WHERE document = ? AND number > ? AND whole", id, number)
                        > 0) {
            return Optional.empty();
        }
        return Optional.of(sql.list(
                "SELECT number, time, length, changes FROM revisions WHERE document = ? AND number > ? ORDER BY number",
                row -> new History.Delta(revision(row), Blobs.changes(row.getBytes(4)), true),
                id,
                number));
    }

    /** Starts at the last whole revision that is no later than {@code from}. */
    private State replay(String id, int from, int to, StepVisitor visitor) {
        long start = sql.number(
                "SELECT number FROM revisions WHERE document = ? AND number <= ? AND whole ORDER BY number DESC LIMIT 1",
                id,
                from);
        State[] last = {State.START};
        sql.each(
                "SELECT number, time, length, whole, format, changes FROM revisions"
                        + " WHERE document = ? AND number BETWEEN ? AND ? ORDER BY number",
                row -> {
                    State before = last[0];
                    ChangeSet changes = row.getBoolean(4) ? ChangeSet.NONE : Blobs.changes(row.getBytes(6));
                    last[0] = next(before, changes, row);
                    visitor.visit(before, changes, last[0]);
                },
                id,
                start,
                to);
        return last[0];
    }

    /** The text after the edits that follow a revision. */
    public static TextFile afterEdits(State last, List<Edit> edits) {
        TextFile content = last.content();
        for (Edit edit : edits) {
            content = checked(content, edit.changes());
        }
        return content;
    }

    /** The current text, which must have the length that the document's row gives. */
    public TextFile current(DocumentRow row) {
        return verified(row, stateAt(row.id(), Integer.MAX_VALUE), edits(row.id()));
    }

    public static TextFile verified(DocumentRow row, State last, List<Edit> edits) {
        TextFile content = afterEdits(last, edits);
        if (content.text().length() != row.info().length()) {
            throw new Damage("the history of " + row.id() + " does not lead to its text");
        }
        return content;
    }

    public void putBase(String id, Base base) {
        sql.update(
                "INSERT OR REPLACE INTO bases VALUES (?, ?, ?, ?)",
                id,
                base.revision(),
                base.format().toString(),
                Blobs.pack(base.changes()));
    }

    /** What the file held when it was last read or written; nothing if it never was. */
    public TextFile base(String id) {
        return storedBase(id)
                .map(base -> textOf(base, stateAt(id, base.revision())))
                .orElse(State.START.content());
    }

    /** The last revision and the {@link #base}, from one replay, so that the two share their text in memory. */
    public Ends ends(String id) {
        Base base = storedBase(id).orElse(null);
        if (base == null) {
            return new Ends(stateAt(id, Integer.MAX_VALUE), State.START.content());
        }
        State[] atBase = {State.START};
        State last = replay(id, base.revision(), Integer.MAX_VALUE, (_, _, state) -> {
            if (state.revision().number() <= base.revision()) {
                atBase[0] = state;
            }
        });
        return new Ends(last, textOf(base, atBase[0]));
    }

    /** Empty unless changes may follow the last revision: it has no edits after it, and no whole text is due. */
    public Optional<Tip> extensibleTip(String id) {
        long sinceWhole = sql.number(
                "SELECT count(*) FROM revisions WHERE document = ?1 AND number >="
                        + " (SELECT number FROM revisions WHERE document = ?1 AND whole ORDER BY number DESC LIMIT 1)",
                id);
        return sql.first(
                        "SELECT number, time, length FROM revisions WHERE document = ? ORDER BY number DESC LIMIT 1",
                        HistoryTable::revision,
                        id)
                .filter(last -> edits(id).isEmpty() && !isDueWhole(last, last, sinceWhole * COST_OF_CHANGE))
                .flatMap(last -> storedBase(id).map(base -> new Tip(last, base.format())));
    }

    private Optional<Base> storedBase(String id) {
        return sql.first(
                "SELECT revision, changes, format FROM bases WHERE document = ?",
                row -> new Base(row.getInt(1), Blobs.changes(row.getBytes(2)), FileFormat.parse(row.getString(3))),
                id);
    }

    private static TextFile textOf(Base base, State revision) {
        return new TextFile(checked(revision.content(), base.changes()).text(), base.format());
    }

    public void remove(String id) {
        for (String table : List.of("revisions", "edits", "bases")) {
            sql.update("DELETE FROM " + table + " WHERE document = ?", id);
        }
    }

    private static State next(State before, ChangeSet changes, ResultSet row) throws SQLException {
        Revision revision = revision(row);
        boolean whole = row.getBoolean(4);
        String format = row.getString(5);
        TextFile content = whole
                ? new TextFile(Blobs.whole(row.getBytes(6), revision.length()), FileFormat.DEFAULT)
                : checked(before.content(), changes);
        if (content.text().length() != revision.length()
                || (!whole && revision.number() != before.revision().number() + 1)) {
            throw new Damage("revision " + revision.number() + " does not follow from the one before it");
        }
        return new State(
                revision,
                format.isEmpty() ? content : new TextFile(content.text(), FileFormat.parse(format)),
                whole ? 0 : before.cost() + cost(changes));
    }

    private static TextFile checked(TextFile content, ChangeSet changes) {
        if (!changes.isEmpty()
                && changes.changes().getLast().to() > content.text().length()) {
            throw new Damage("a stored change lies outside its text");
        }
        return apply(content, changes);
    }

    private static Revision revision(ResultSet row) throws SQLException {
        return new Revision(row.getInt(1), Instant.ofEpochMilli(row.getLong(2)), row.getLong(3));
    }
}
