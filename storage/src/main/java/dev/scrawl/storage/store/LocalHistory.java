package dev.scrawl.storage.store;

import dev.scrawl.model.error.Problem;
import dev.scrawl.model.text.Text;
import dev.scrawl.storage.api.History;
import dev.scrawl.storage.api.Revision;
import dev.scrawl.storage.files.TextFile;
import dev.scrawl.storage.files.TextFiles;
import dev.scrawl.storage.journal.DocumentRow;
import dev.scrawl.storage.journal.HistoryTable;
import dev.scrawl.storage.journal.Tables;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Reads revisions. Edits that are in none yet count as the newest, and so does a text that only its file has. */
final class LocalHistory implements History {
    private final Backing backing;

    LocalHistory(Backing backing) {
        this.backing = backing;
    }

    @Override
    public List<Revision> revisions(String id) {
        return backing.readFresh(tables ->
                tables.documents().byId(id).map(row -> revisions(row, tables)).orElse(List.of()));
    }

    private static List<Revision> revisions(DocumentRow row, Tables tables) {
        if (!row.journalled()) {
            return row.file().stamp().exists() ? List.of(only(row)) : List.of();
        }
        List<Revision> all = new ArrayList<>(tables.history().revisions(row.id()));
        Revision last = all.isEmpty() ? HistoryTable.State.START.revision() : all.getLast();
        open(row, last, tables.history().edits(row.id())).ifPresent(all::add);
        return all;
    }

    @Override
    public TextFile read(String id, int number) {
        return backing.readFresh(tables -> {
            DocumentRow row = tables.documents().byId(id).orElseThrow(() -> Documents.unknown(id));
            if (!row.journalled() && number == 1) {
                return TextFiles.read(row.path());
            }
            HistoryTable.State state = tables.history().stateAt(id, number);
            if (number > 0 && state.revision().number() == number) {
                return state.content();
            }
            List<HistoryTable.Edit> edits = tables.history().edits(id);
            if (number == state.revision().number() + 1 && !edits.isEmpty()) {
                return HistoryTable.verified(row, state, edits);
            }
            List<Revision> all = revisions(row, tables);
            throw new Problem(OutsideChanges.name(row.info()) + " has no revision " + number
                    + (all.isEmpty()
                            ? ""
                            : "; it has " + all.getFirst().number() + " to "
                                    + all.getLast().number()));
        });
    }

    @Override
    public void replay(String id, int from, BiConsumer<Revision, Text> visitor) {
        backing.readFresh(tables -> {
            tables.documents().byId(id).ifPresent(row -> replay(row, tables.history(), from, visitor));
            return id;
        });
    }

    private static void replay(DocumentRow row, HistoryTable history, int from, BiConsumer<Revision, Text> visitor) {
        if (!row.journalled()) {
            if (from <= 1 && row.file().stamp().exists()) {
                visitor.accept(only(row), TextFiles.read(row.path()).text());
            }
            return;
        }
        HistoryTable.State last = history.replay(
                row.id(),
                from,
                Integer.MAX_VALUE,
                state -> visitor.accept(state.revision(), state.content().text()));
        List<HistoryTable.Edit> edits = history.edits(row.id());
        open(row, last.revision(), edits)
                .filter(revision -> revision.number() >= from)
                .ifPresent(revision -> visitor.accept(
                        revision, HistoryTable.verified(row, last, edits).text()));
    }

    private static Optional<Revision> open(DocumentRow row, Revision last, List<HistoryTable.Edit> edits) {
        if (edits.isEmpty()) {
            return Optional.empty();
        }
        Instant time = Timeline.notBefore(last, edits.getLast().millis());
        return Optional.of(new Revision(last.number() + 1, time, row.info().length()));
    }

    private static Revision only(DocumentRow row) {
        return new Revision(1, row.info().modified(), row.info().length());
    }
}
