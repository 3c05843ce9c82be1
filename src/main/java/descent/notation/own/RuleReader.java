package descent.notation.own;

import descent.grammar.Alternative;
import descent.grammar.Nonterminal;
import descent.grammar.Rule;
import descent.grammar.Term;
import descent.notation.outline.Dialect;
import descent.notation.outline.Outline;
import descent.notation.outline.Word;
import descent.notation.remarks.Highlight;
import descent.notation.remarks.Remarks;
import descent.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Reads the words of one rule as alternatives and groups. */
public final class RuleReader {
    public static final int DEEPEST_NESTING = 200;

    private final List<Word> words;
    private final Dialect dialect;
    private final SymbolTable symbolTable;
    private final Remarks remarks;
    private int at;
    private boolean abandoned;

    private RuleReader(List<Word> words, Dialect dialect, SymbolTable symbolTable, Remarks remarks) {
        this.words = words;
        this.dialect = dialect;
        this.symbolTable = symbolTable;
        this.remarks = remarks;
    }

    public static Rule read(Outline.Draft draft, Dialect dialect, SymbolTable symbolTable, Remarks remarks) {
        if (Dialect.spellsEmpty(draft.head()) && draft.head().text().length() == 1) {
            remarks.error(draft.head().span(), "ε stands for the empty string, so it cannot have a rule.");
        }
        Nonterminal head = symbolTable.nonterminal(draft.head());
        remarks.mark(draft.arrow().span(), Highlight.Kind.OPERATOR);
        RuleReader reader = new RuleReader(draft.body(), dialect, symbolTable, remarks);
        List<Alternative> alternatives = reader.alternatives(draft.arrow(), 0);
        if (reader.hasMore()) {
            reader.abandon(
                    reader.peek(),
                    "This " + reader.peek().text() + " closes nothing. For the terminal, put it in quotes.");
        }
        return new Rule(head, draft.head().span(), alternatives);
    }

    private List<Alternative> alternatives(Word opener, int depth) {
        List<Alternative> alternatives = new ArrayList<>(List.of(alternative(opener, depth)));
        while (hasMore() && peek().is(Word.Kind.BAR)) {
            alternatives.add(alternative(operator(), depth));
        }
        return List.copyOf(alternatives);
    }

    /** An alternative with no words takes the place of the bar or arrow before it, so that it can be pointed at. */
    private Alternative alternative(Word opener, int depth) {
        int first = at;
        List<Term> terms = new ArrayList<>();
        while (hasMore() && !peek().is(Word.Kind.BAR) && !dialect.isOperator(peek(), Dialect.CLOSERS)) {
            if (isEmpty(peek())) {
                operator();
            } else {
                terms.add(term(depth));
            }
        }
        Span span = at == first
                ? opener.span()
                : words.get(first).span().through(words.get(at - 1).span());
        return new Alternative(List.copyOf(terms), span);
    }

    private Term term(int depth) {
        if (dialect.isOperator(peek(), Dialect.POSTFIX)) {
            remarks.error(
                    peek().span(),
                    "This " + peek().text()
                            + " follows nothing that it could repeat. For the terminal, put it in quotes.");
        }
        Term term = dialect.isOperator(peek(), Dialect.OPENERS) ? group(depth + 1) : use(words.get(at++));
        if (!hasMore() || !dialect.isOperator(peek(), Dialect.POSTFIX)) {
            return term;
        }
        Word sign = operator();
        Term.Times times = switch (sign.text()) {
            case "*" -> Term.Times.ZERO_OR_MORE;
            case "+" -> Term.Times.ONE_OR_MORE;
            default -> Term.Times.OPTIONAL;
        };
        // { a }+ is how some courses write "one or more", so a sign after braces replaces their own meaning.
        List<Alternative> repeated = term instanceof Term.Group group
                        && (group.times() == Term.Times.ONCE
                                || (group.times() == Term.Times.ZERO_OR_MORE && times != Term.Times.OPTIONAL))
                ? group.alternatives()
                : List.of(new Alternative(List.of(term), term.span()));
        return new Term.Group(times, repeated, term.span().through(sign.span()));
    }

    private Term use(Word word) {
        return new Term.Use(symbolTable.symbol(word), word.span());
    }

    private Term group(int depth) {
        Word open = operator();
        int kind = Dialect.OPENERS.indexOf(open.text());
        String close = Dialect.CLOSERS.substring(kind, kind + 1);
        if (depth > DEEPEST_NESTING) {
            abandon(
                    open,
                    "Brackets nest more than " + DEEPEST_NESTING
                            + " deep here. Give the inner part a rule of its own.");
        }
        List<Alternative> alternatives = alternatives(open, depth);
        Span span = open.span();
        if (hasMore() && peek().isSign(close)) {
            span = span.through(operator().span());
            if (alternatives.stream()
                    .allMatch(alternative -> alternative.terms().isEmpty())) {
                remarks.error(span, "These brackets hold nothing. For the terminals, put each in quotes.");
            }
        } else {
            abandon(open, "This " + open.text() + " is not closed. Add " + close + ", or put it in quotes.");
        }
        Term.Times times = List.of(Term.Times.ONCE, Term.Times.OPTIONAL, Term.Times.ZERO_OR_MORE)
                .get(kind);
        return new Term.Group(times, alternatives, span);
    }

    private boolean isEmpty(Word word) {
        return !symbolTable.hasRule(word) && dialect.isEmpty(word);
    }

    /** Reports the first fault in the rule's structure; what follows it would only be echoes. */
    private void abandon(Word word, String message) {
        if (!abandoned) {
            remarks.error(word.span(), message);
        }
        abandoned = true;
    }

    private Word operator() {
        remarks.mark(peek().span(), Highlight.Kind.OPERATOR);
        return words.get(at++);
    }

    private boolean hasMore() {
        return !abandoned && at < words.size();
    }

    private Word peek() {
        return words.get(at);
    }
}
