package descent.ui.editor;

import descent.analysis.Analysis;
import descent.grammar.Conventions;
import descent.grammar.Nonterminal;
import descent.grammar.PlainSpelling;
import descent.grammar.Terminal;
import descent.notation.editing.SymbolIndex.Mention;
import descent.source.Prose;
import descent.ui.state.GrammarStatus;
import descent.ui.state.Session;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.fxmisc.richtext.event.MouseOverTextEvent;

/** A nonterminal's FIRST and FOLLOW, under its name in the editor. In practice they would be answers, and never show. */
final class SetsTooltip {
    private static final Duration DELAY = Duration.ofMillis(450);
    private static final int MOST_MEMBERS = 60;

    private final Tooltip tip = new Tooltip();
    private final GrammarEditor editor;
    private final Session session;
    private final ObservableValue<Conventions> conventions;

    SetsTooltip(GrammarEditor editor, Session session, ObservableValue<Conventions> conventions) {
        this.editor = editor;
        this.session = session;
        this.conventions = conventions;
        tip.setId("sets-tip");
        tip.setWrapText(true);
        tip.setHideOnEscape(false);
    }

    void install() {
        editor.setMouseOverTextDelay(DELAY);
        editor.addEventHandler(
                MouseOverTextEvent.MOUSE_OVER_TEXT_BEGIN,
                event -> current()
                        .flatMap(status -> status.symbols().mentionOver(event.getCharacterIndex()))
                        .ifPresent(this::show));
        List.of(MouseOverTextEvent.MOUSE_OVER_TEXT_END, MouseEvent.MOUSE_PRESSED, ScrollEvent.SCROLL)
                .forEach(type -> editor.addEventFilter(type, event -> tip.hide()));
        editor.sceneProperty().addListener((property, was, now) -> tip.hide());
        editor.typing().addListener((property, was, now) -> tip.hide());
        session.mode().addListener((property, was, now) -> tip.hide());
        session.grammarStatus().addListener((property, was, now) -> tip.hide());
        // While it shows, the window hands it each key first.
        tip.addEventFilter(KeyEvent.KEY_PRESSED, event -> tip.hide());
    }

    /** Whether there were sets to show. */
    boolean show(Mention mention) {
        Optional<String> sets = current().flatMap(status -> describe(status, mention, conventions.getValue()));
        if (sets.isPresent() && !session.mode().get().isPractice() && !editor.isDisabled()) {
            tip.setText(sets.get());
            editor.getCharacterBoundsOnScreen(
                            mention.span().start(), mention.span().end())
                    .ifPresent(name -> tip.show(editor, name.getMinX(), name.getMaxY() + 2));
        }
        return sets.isPresent();
    }

    static Optional<String> describe(GrammarStatus status, Mention mention, Conventions conventions) {
        return mention.symbol() instanceof Nonterminal rule && !status.isSealed()
                ? status.parser().map(parser -> describe(parser.asWritten(), rule, new PlainSpelling(conventions)))
                : Optional.empty();
    }

    private static String describe(Analysis analysis, Nonterminal rule, PlainSpelling spelling) {
        boolean isNullable = analysis.nullable().of(rule);
        List<String> first = members(analysis.first().of(rule), spelling);
        if (isNullable) {
            first.add(spelling.empty());
        }
        String name = spelling.symbol(rule);
        return "FIRST(" + name + ") = " + set(first) + "\nFOLLOW(" + name + ") = "
                + set(members(analysis.follow().of(rule), spelling)) + "\n" + name
                + (isNullable ? " is nullable." : " is not nullable.");
    }

    private static List<String> members(Collection<Terminal> terminals, PlainSpelling spelling) {
        List<String> members = new ArrayList<>(
                terminals.stream().limit(MOST_MEMBERS).map(spelling::member).toList());
        if (terminals.size() > MOST_MEMBERS) {
            members.add("and " + Prose.count((long) terminals.size() - MOST_MEMBERS, "other"));
        }
        return members;
    }

    private static String set(List<String> members) {
        return members.isEmpty() ? "{ }" : "{ " + String.join(", ", members) + " }";
    }

    private Optional<GrammarStatus> current() {
        return Optional.of(session.grammarStatus().get())
                .filter(status -> status.text().equals(editor.getText()));
    }
}
