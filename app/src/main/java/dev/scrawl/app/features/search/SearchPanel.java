package dev.scrawl.app.features.search;

import dev.scrawl.app.features.languages.LanguageCatalog;
import dev.scrawl.app.services.Services;
import dev.scrawl.app.ui.Controls;
import dev.scrawl.app.workbench.Window;
import dev.scrawl.model.text.Text;
import dev.scrawl.storage.api.DocumentInfo;
import dev.scrawl.storage.search.query.Query;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.event.EventHandler;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.WindowEvent;

/** Searches as the user types; with an empty query, it is the library. One is made for each showing. */
final class SearchPanel implements ActionBar.BulkHost {
    /** What Enter does with a note. */
    enum Purpose {
        OPEN,
        INSERT
    }

    private static final int PAGE = 50;

    private static final double NARROWEST_WITH_PREVIEW = 640;

    private final Window window;
    private final Purpose purpose;
    private final HitActions actions;
    private final LiveSearch search;
    private final HitPreview preview;
    private final TextField field = new TextField();
    private final ToggleButton regex = new ToggleButton(".*");
    private final FilterBar filters = new FilterBar(this::queryChanged);
    private final ResultList list = new ResultList(() -> choose(false), this::askForMore, this::showMarked);
    private final ActionBar bar;
    private final Label summary = Controls.label("", "search-summary");
    private final Label advice = Controls.label("", "muted");

    /** Completes when the rows are those of what is typed now. */
    private CompletableFuture<Boolean> answered = new CompletableFuture<>();

    private Optional<Query> query = Optional.empty();
    private Kin kin = new Kin.None();
    private int limit = PAGE;
    private boolean more;
    private boolean sameQuery;
    private boolean labelled;
    private boolean closed;

    /** Otherwise the search would go on for a window that is gone. */
    private final EventHandler<WindowEvent> closeWithWindow;

    SearchPanel(Window window, Services services, Purpose purpose) {
        this.window = window;
        this.purpose = purpose;
        closeWithWindow = _ -> window.overlays().cancel();
        actions = new HitActions(window);
        search = new LiveSearch(services, this::display);
        preview = new HitPreview(window);
        bar = new ActionBar(
                window,
                this,
                new KeyHints(
                        purpose == Purpose.OPEN ? "Enter  open      Shift+Enter  insert" : "Enter  insert",
                        "Shift+Down  select",
                        "Alt+K  pin",
                        "Alt+S  similar",
                        "Alt+R  regex",
                        "Tab  filters",
                        "Esc  close"),
                progress -> new BulkActions(services.store(), services.editingThread(), progress),
                note -> services.get(LanguageCatalog.SERVICE)
                        .of(note, Text.EMPTY)
                        .id());
    }

    void show(Kin listed) {
        kin = listed;
        show("", false);
    }

    @Override
    public List<DocumentInfo> chosenNotes() {
        return list.marked().isEmpty()
                ? list.markable(list.getSelectionModel().getSelectedIndex()).stream()
                        .toList()
                : list.marked();
    }

    @Override
    public void deselectAll() {
        list.clearMarks();
        field.requestFocus();
    }

    @Override
    public void notesChanged() {
        labelled = false;
        field.requestFocus();
        ask();
    }

    private void showMarked(int count) {
        bar.showSelected(count);
    }

    void show(String typed, boolean isRegex) {
        field.setText(typed);
        regex.setSelected(isRegex);
        field.textProperty().addListener((_, _, _) -> queryChanged());
        regex.selectedProperty().addListener((_, _, _) -> queryChanged());
        list.focusedProperty().addListener(_ -> field.requestFocus());
        list.getSelectionModel().selectedItemProperty().addListener((_, _, _) -> showPreview());
        VBox panel = layOut();
        panel.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        panel.addEventFilter(KeyEvent.KEY_TYPED, event -> {
            if (event.isAltDown()
                    && !event.isControlDown()
                    && event.getCharacter().matches("[rksdmtje®˚ß∂µ†∆]")) {
                event.consume();
            }
        });
        window.overlays().show(panel, field, this::stop);
        window.stage().addEventHandler(WindowEvent.WINDOW_HIDING, closeWithWindow);
        field.selectAll();
        askAnew();
        window.tasks().run(search::takeInFiles, changed -> {
            if (changed) {
                ask();
            }
        });
    }

    private VBox layOut() {
        String prompt = purpose == Purpose.OPEN ? "Search all notes" : "Find a note to insert";
        field.setAccessibleText(prompt);
        field.setPromptText(prompt + ":  any text  \"a phrase\"  -without  tag:  after:7d  is:deleted");
        regex.setAccessibleText("Regular expression");
        regex.setTooltip(new Tooltip("Regular expression (Alt+R)"));
        regex.setFocusTraversable(false);
        regex.setMinWidth(Region.USE_PREF_SIZE);
        HBox.setHgrow(field, Priority.ALWAYS);
        advice.setWrapText(true);
        list.setPlaceholder(advice);
        summary.setMinWidth(Region.USE_PREF_SIZE);
        HBox narrowing = new HBox(8, filters, Controls.spacer(), summary);
        narrowing.setAlignment(Pos.CENTER_LEFT);
        VBox panel = preview.cardWith(list, NARROWEST_WITH_PREVIEW, List.of(new HBox(6, field, regex), narrowing), bar);
        panel.setPrefSize(1040, 620);
        return panel;
    }

    private void queryChanged() {
        kin = new Kin.None();
        askAnew();
    }

    private void askAnew() {
        limit = PAGE;
        sameQuery = false;
        if (answered.isDone()) {
            answered = new CompletableFuture<>();
        }
        ask();
    }

    private void askForMore() {
        if (more) {
            limit *= 2;
            ask();
        }
    }

    private void ask() {
        more = false;
        if (!closed) {
            search.ask(new LiveSearch.Request(field.getText(), regex.isSelected(), filters.chosen(), limit, kin));
        }
    }

    private void display(LiveSearch.Answer answer) {
        query = answer.query();
        more = answer.more();
        summary.setText(query.isPresent() ? answer.summary() : "");
        advice.setText(advice(answer));
        advice.getStyleClass().setAll("label", query.isPresent() ? "muted" : "status-error");
        if (sameQuery) {
            list.refresh(answer.rows());
        } else {
            list.replace(answer.rows());
        }
        sameQuery = true;
        showPreview();
        if (answer.complete() && query.isPresent() && !labelled) {
            labelled = true;
            window.tasks().run(() -> window.services().get(Searching.SERVICE).labels(), filters::offer);
        }
        if (answer.complete() || !answer.rows().isEmpty()) {
            answered.complete(true);
        }
    }

    private String advice(LiveSearch.Answer answer) {
        if (answer.query().isEmpty() || !answer.complete()) {
            return answer.summary();
        }
        if (!(kin instanceof Kin.None)) {
            return (kin instanceof Kin.Like(DocumentInfo note)
                            ? "No note is like “" + note.title() + "”."
                            : "No two notes have the same text.")
                    + " Type to search.";
        }
        return field.getText().isBlank() && filters.chosen().isEmpty()
                ? "No notes yet. Whatever you type in a tab will be here."
                : "No note passes these filters. Take one away.";
    }

    private void showPreview() {
        if (list.selected().orElse(null) instanceof Row.Found found && query.isPresent()) {
            preview.show(found.hit(), query.get());
        } else {
            preview.clear();
        }
    }

    private void pressed(KeyEvent event) {
        if (filters.isMenuOpen() || bar.isAsking()) {
            return;
        }
        if (event.getCode() == KeyCode.R && event.isAltDown()) {
            regex.setSelected(!regex.isSelected());
            event.consume();
            return;
        }
        actionFor(event).ifPresent(action -> {
            // A key may be quicker than the answer to the last letter, and means that answer.
            window.tasks().when(answered, _ -> action.run());
            event.consume();
        });
    }

    private Optional<Runnable> actionFor(KeyEvent event) {
        KeyCode key = event.getCode();
        boolean inField = field.equals(event.getTarget());
        int rows = ResultList.rowsFor(key);
        if (key == KeyCode.ENTER) {
            return Optional.of(
                    event.getTarget() instanceof Button button ? button::fire : () -> choose(event.isShiftDown()));
        } else if (rows != 0 && inField) {
            return Optional.of(event.isShiftDown() ? () -> list.stepMarking(rows) : () -> list.step(rows));
        } else if (key == KeyCode.SPACE && event.isControlDown()) {
            return Optional.of(() -> list.toggleMark(list.getSelectionModel().getSelectedIndex()));
        } else if (key == KeyCode.A
                && event.isShortcutDown()
                && field.getSelection().getLength() == field.getLength()) {
            return Optional.of(() -> list.markAll(kin instanceof Kin.Duplicates));
        } else if (!event.isAltDown() || event.isControlDown()) {
            return Optional.empty();
        }
        return switch (key) {
            case K -> Optional.of(this::togglePin);
            case S -> Optional.of(this::showSimilar);
            default -> bar.actionFor(key);
        };
    }

    private void showSimilar() {
        list.markable(list.getSelectionModel().getSelectedIndex()).ifPresent(note -> {
            field.clear();
            kin = new Kin.Like(note);
            askAnew();
        });
    }

    private void togglePin() {
        if (list.selected().orElse(null) instanceof Row.Found found) {
            window.tasks().when(actions.togglePin(found.hit().note()), _ -> ask());
        }
    }

    private void choose(boolean insert) {
        switch (closed ? null : list.selected().orElse(null)) {
            case Row.Found(var hit, var _)
            when insert || purpose == Purpose.INSERT -> closeAnd(() -> actions.insert(hit));
            case Row.Found(var hit, var _) -> closeAnd(() -> actions.open(hit));
            case Row.NewNote(var text) -> closeAnd(() -> actions.newNote(text));
            case Row.Spelling(var spelling) -> {
                field.setText(spelling);
                field.end();
            }
            case null, default -> {}
        }
    }

    private void closeAnd(Runnable action) {
        stop();
        window.overlays().close();
        window.tasks().attempt(action);
    }

    private void stop() {
        closed = true;
        window.stage().removeEventHandler(WindowEvent.WINDOW_HIDING, closeWithWindow);
        search.stop();
        preview.close();
    }
}
