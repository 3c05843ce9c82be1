package descent.ui.state;

import static descent.grammar.ViewKind.AMBIGUITY;
import static descent.grammar.ViewKind.ANSWERS;
import static descent.grammar.ViewKind.ARRAY;
import static descent.grammar.ViewKind.AST;
import static descent.grammar.ViewKind.CALLS;
import static descent.grammar.ViewKind.CHOICES;
import static descent.grammar.ViewKind.CODE;
import static descent.grammar.ViewKind.CONFLICTS;
import static descent.grammar.ViewKind.DERIVATION;
import static descent.grammar.ViewKind.DIAGRAM;
import static descent.grammar.ViewKind.EXAMPLES;
import static descent.grammar.ViewKind.FLOW;
import static descent.grammar.ViewKind.GRAMMAR;
import static descent.grammar.ViewKind.LOOKAHEAD;
import static descent.grammar.ViewKind.MATCHES;
import static descent.grammar.ViewKind.OUTLINE;
import static descent.grammar.ViewKind.PASSES;
import static descent.grammar.ViewKind.PDA;
import static descent.grammar.ViewKind.PREDICT;
import static descent.grammar.ViewKind.PRODUCTIONS;
import static descent.grammar.ViewKind.PROGRAM;
import static descent.grammar.ViewKind.REWRITE;
import static descent.grammar.ViewKind.RIGHTMOST;
import static descent.grammar.ViewKind.SETS;
import static descent.grammar.ViewKind.SOURCE;
import static descent.grammar.ViewKind.STACK;
import static descent.grammar.ViewKind.TABLE;
import static descent.grammar.ViewKind.TAPE;
import static descent.grammar.ViewKind.TOKENS;
import static descent.grammar.ViewKind.TRACE;
import static descent.grammar.ViewKind.TREE;
import static descent.grammar.ViewKind.TREES;
import static descent.grammar.ViewKind.UPDATES;
import static descent.grammar.ViewKind.WHY;
import static descent.grammar.ViewKind.WORKLIST;

import descent.grammar.Lesson;
import descent.grammar.ViewKind;
import java.util.List;
import java.util.Optional;

/** The two ways to arrange the window's panes. */
public enum Arrangement {
    /** Three columns, with every view of a step in sight. */
    SHORT_RULES,
    /** Two columns: the grammar and the program, and one large pane. */
    LANGUAGE;

    private static final int MOST_PRODUCTIONS = 20;
    private static final int LONGEST_INPUT = 60;

    public static Arrangement suiting(Lesson lesson, String input) {
        boolean isProgram = input.strip().contains("\n") || input.length() > LONGEST_INPUT;
        return isProgram || lesson.grammar().productions().size() > MOST_PRODUCTIONS ? LANGUAGE : SHORT_RULES;
    }

    public PaneLayout layout(Mode mode) {
        return this == LANGUAGE && !mode.isWritten() ? forLanguage(mode) : forShortRules(mode);
    }

    private static PaneLayout forShortRules(Mode mode) {
        PaneLayout grammar = pane(PaneSlot.GRAMMAR, GRAMMAR);
        PaneLayout withProductions = column(0.42, grammar, pane(PaneSlot.CODE, PRODUCTIONS));
        return switch (mode) {
            case PARSE ->
                thirds(
                        column(0.42, grammar, pane(PaneSlot.CODE, CODE)),
                        middle(pane(PaneSlot.TREE, TREE, OUTLINE, DERIVATION, TRACE)
                                .and(DIAGRAM)),
                        column(0.46, pane(PaneSlot.CALLS, CALLS), pane(PaneSlot.PDA, PDA, TABLE, AST)));
            case ANALYZE ->
                thirds(
                        withProductions,
                        middle(pane(PaneSlot.TREE, SETS, TABLE, AMBIGUITY).and(UPDATES, PREDICT, FLOW, DIAGRAM)),
                        column(0.46, pane(PaneSlot.CALLS, WHY), pane(PaneSlot.PDA, PASSES, CONFLICTS, EXAMPLES)));
            case TABLE_DRIVEN ->
                thirds(
                        column(0.42, grammar, pane(PaneSlot.CODE, CODE, PRODUCTIONS)),
                        middle(column(
                                0.46,
                                pane(PaneSlot.TREES, TABLE),
                                row(0.27, pane(PaneSlot.CALLS, STACK), pane(PaneSlot.TREE, TREE, DERIVATION)))),
                        pane(PaneSlot.PDA, PDA));
            case DERIVATIONS -> row(0.34, column(0.42, grammar, pane(PaneSlot.TREES, TREE)), middle(derivations()));
            case WORKLIST ->
                row(0.28, withProductions, middle(row(0.5, pane(PaneSlot.PDA, WORKLIST), pane(PaneSlot.TREE, SETS))));
            case LOOKAHEAD ->
                row(
                        0.28,
                        withProductions,
                        middle(row(0.55, pane(PaneSlot.TREE, LOOKAHEAD), pane(PaneSlot.PDA, PREDICT))));
            case TOKEN_ARRAY ->
                row(
                        0.28,
                        grammar,
                        middle(column(
                                0.37,
                                pane(PaneSlot.TREES, ARRAY),
                                row(0.35, pane(PaneSlot.CALLS, CHOICES), pane(PaneSlot.TREE, ANSWERS)))));
            case LEX -> thirds(grammar, middle(pane(PaneSlot.TREE, MATCHES)), pane(PaneSlot.CALLS, TOKENS));
            case TRANSFORM ->
                row(0.3, grammar, middle(column(0.52, pane(PaneSlot.TREE, REWRITE), pane(PaneSlot.TREES, TREES))));
            case QUIZ ->
                thirds(
                        withProductions,
                        middle(pane(PaneSlot.TREE, CHOICES)),
                        column(0.46, pane(PaneSlot.CALLS, TREE), pane(PaneSlot.PDA, PDA)));
            case FILL_SETS, FILL_TABLE -> row(0.36, withProductions, new PaneLayout.Middle(Optional.empty()));
            case REPAIR -> row(0.36, grammar, new PaneLayout.Middle(Optional.empty()));
        };
    }

    private static PaneLayout forLanguage(Mode mode) {
        return switch (mode) {
            case PARSE ->
                row(
                        0.39,
                        column(
                                0.6,
                                pane(PaneSlot.GRAMMAR, GRAMMAR, CODE),
                                row(0.57, pane(PaneSlot.PROGRAM, PROGRAM, TAPE), pane(PaneSlot.CALLS, CALLS, PDA))),
                        middle(pane(PaneSlot.TREE, TREE, OUTLINE, AST, DERIVATION, TRACE, TABLE)
                                .and(DIAGRAM)));
            case TABLE_DRIVEN ->
                row(
                        0.39,
                        column(
                                0.5,
                                pane(PaneSlot.GRAMMAR, GRAMMAR, CODE, PRODUCTIONS),
                                row(0.62, pane(PaneSlot.PROGRAM, PROGRAM, TAPE), pane(PaneSlot.CALLS, STACK))),
                        middle(pane(PaneSlot.TREE, TABLE, PDA, TREE, DERIVATION)));
            case DERIVATIONS ->
                row(
                        0.34,
                        column(0.6, pane(PaneSlot.GRAMMAR, GRAMMAR, TREE), pane(PaneSlot.PROGRAM, PROGRAM)),
                        middle(derivations()));
            case LOOKAHEAD ->
                row(
                        0.28,
                        column(0.42, pane(PaneSlot.GRAMMAR, GRAMMAR), pane(PaneSlot.CODE, PRODUCTIONS)),
                        middle(pane(PaneSlot.TREE, LOOKAHEAD, PREDICT)));
            case WORKLIST, TOKEN_ARRAY -> forShortRules(mode);
            case ANALYZE ->
                row(
                        0.36,
                        column(
                                0.62,
                                pane(PaneSlot.GRAMMAR, GRAMMAR, PRODUCTIONS),
                                pane(PaneSlot.CALLS, WHY, CONFLICTS, EXAMPLES)),
                        middle(pane(PaneSlot.TREE, SETS, PASSES, TABLE, AMBIGUITY)
                                .and(UPDATES, PREDICT, FLOW, DIAGRAM)));
            case LEX ->
                row(
                        0.39,
                        column(0.45, pane(PaneSlot.GRAMMAR, GRAMMAR), pane(PaneSlot.PROGRAM, SOURCE)),
                        middle(row(0.73, pane(PaneSlot.TREE, MATCHES), pane(PaneSlot.CALLS, TOKENS))));
            case TRANSFORM ->
                row(
                        0.36,
                        column(0.62, pane(PaneSlot.GRAMMAR, GRAMMAR), pane(PaneSlot.PROGRAM, PROGRAM)),
                        middle(pane(PaneSlot.TREE, REWRITE, TREES)));
            default ->
                row(
                        0.36,
                        column(
                                0.6,
                                pane(PaneSlot.GRAMMAR, PRODUCTIONS, GRAMMAR),
                                pane(PaneSlot.PROGRAM, PROGRAM, TAPE)),
                        middle(row(0.5, pane(PaneSlot.TREE, CHOICES), pane(PaneSlot.PDA, PDA, TREE))));
        };
    }

    private static PaneLayout derivations() {
        return row(0.5, pane(PaneSlot.PDA, DERIVATION), pane(PaneSlot.TREE, RIGHTMOST));
    }

    private static PaneLayout.Pane pane(PaneSlot slot, ViewKind... views) {
        return new PaneLayout.Pane(slot, List.of(views), List.of());
    }

    private static PaneLayout middle(PaneLayout under) {
        return new PaneLayout.Middle(Optional.of(under));
    }

    private static PaneLayout row(double share, PaneLayout left, PaneLayout right) {
        return new PaneLayout.Split(true, List.of(left, right), List.of(share, 1 - share));
    }

    private static PaneLayout column(double share, PaneLayout top, PaneLayout bottom) {
        return new PaneLayout.Split(false, List.of(top, bottom), List.of(share, 1 - share));
    }

    private static PaneLayout thirds(PaneLayout left, PaneLayout middle, PaneLayout right) {
        return new PaneLayout.Split(true, List.of(left, middle, right), List.of(0.28, 0.41, 0.31));
    }
}
