package descent.parser;

import descent.analysis.Analysis;
import descent.grammar.Grammar;
import descent.grammar.Helper;
import descent.grammar.Lesson;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.lexer.Lexer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The parser for one lesson: its lexer, and its grammar lowered to plain BNF with helpers. Each written nonterminal is
 * a function; each helper is an {@code if} or a {@code while} at one place in a function.
 */
public final class Program {
    private final Lesson lesson;
    private final Lexer lexer;
    private final Analysis asWritten;
    private final Analysis lowered;
    private final Grammar grammar;
    private final Production entry;
    private final List<List<Item>> items = new ArrayList<>();
    private final Map<Symbol, Item> sites = new HashMap<>();

    public Program(Lesson lesson) {
        this.lesson = lesson;
        lexer = new Lexer(lesson.grammar(), lesson.lexicon());
        asWritten = new Analysis(lesson.grammar());
        grammar = Factoring.of(asWritten);
        lowered = new Analysis(grammar);
        // The empty name is one that no grammar file can give a nonterminal.
        entry = new Production(
                grammar.productions().size(), new Nonterminal(""), List.of(grammar.start(), Terminal.END), List.of());
        grammar.productions().forEach(this::addItems);
        addItems(entry);
    }

    private void addItems(Production production) {
        List<Item> places = IntStream.range(0, production.body().size())
                .mapToObj(dot -> new Item(production, dot))
                .toList();
        items.add(places);
        for (Item place : places) {
            Symbol symbol = production.body().get(place.dot());
            if (grammar.isHelper(symbol)) {
                sites.putIfAbsent(symbol, place);
            }
        }
    }

    /** Runs the predictive parser on the input, to the end. */
    public Trace run(String input) {
        return new Predictive(this, lexer.tokens(input)).run();
    }

    public Lesson lesson() {
        return lesson;
    }

    public Lexer lexer() {
        return lexer;
    }

    /** The analysis of the grammar as it was written, which is the one to report. */
    public Analysis asWritten() {
        return asWritten;
    }

    /** The analysis of the lowered grammar, whose table the parser consults. */
    public Analysis lowered() {
        return lowered;
    }

    /** The lowered grammar. */
    public Grammar grammar() {
        return grammar;
    }

    /** What {@code parse_input} does: the start symbol, then the end of input. */
    public Production entry() {
        return entry;
    }

    /** The place before each symbol of the production. */
    public List<Item> items(Production production) {
        return items.get(production.index());
    }

    /** Where a helper stands in the rule around it. */
    public Optional<Item> site(Symbol helper) {
        return Optional.ofNullable(sites.get(helper));
    }

    /** A function peeks only where it has a choice. */
    public boolean hasChoice(Nonterminal nonterminal) {
        return grammar.productionsOf(nonterminal).size() > 1;
    }

    /** The production that passes by a loop or an option. */
    public Optional<Production> exit(Nonterminal nonterminal) {
        return grammar.helper(nonterminal)
                .filter(helper -> helper.kind().canBePassed())
                .flatMap(helper -> grammar.productionsOf(nonterminal).stream()
                        .filter(p -> p.body().isEmpty())
                        .findFirst());
    }

    /** The productions that have a branch in the code: all but the exit. */
    public List<Production> branches(Nonterminal nonterminal) {
        Optional<Production> exit = exit(nonterminal);
        return grammar.productionsOf(nonterminal).stream()
                .filter(p -> !exit.equals(Optional.of(p)))
                .toList();
    }

    /** The helper that ends each round of {@code α+}. */
    public Nonterminal again(Nonterminal repeat) {
        Nonterminal last = repeat;
        while (!grammar.isHelper(last, Helper.Kind.AGAIN)) {
            List<Symbol> body = grammar.productionsOf(last).get(0).body();
            last = (Nonterminal) body.get(body.size() - 1);
        }
        return last;
    }

    /** The body without the last symbol, if that only leads back to the test of a loop around it. */
    public List<Symbol> ownBody(Production production) {
        List<Symbol> body = production.body();
        if (body.isEmpty()) {
            return body;
        }
        Nonterminal around = origin(production.head());
        Symbol last = body.get(body.size() - 1);
        boolean loopsBack =
                (last.equals(around) && grammar.isHelper(around)) || grammar.isHelper(last, Helper.Kind.AGAIN);
        return loopsBack ? body.subList(0, body.size() - 1) : body;
    }

    /** The nonterminal that a suffix was factored out of; any other is its own origin. */
    public Nonterminal origin(Nonterminal nonterminal) {
        Nonterminal origin = nonterminal;
        while (grammar.isHelper(origin, Helper.Kind.SUFFIX)) {
            origin = site(origin).orElseThrow().production().head();
        }
        return origin;
    }

    /** In a conflict the first non-empty alternative is taken, so that the nearest {@code if} gets the {@code else}. */
    public Choice choose(Nonterminal nonterminal, Terminal lookahead) {
        List<Production> cell = lowered.table().cell(nonterminal, lookahead);
        if (!hasChoice(nonterminal)) {
            return new Choice(cell, grammar.productionsOf(nonterminal).get(0));
        }
        boolean isEbnf = grammar.isHelper(origin(nonterminal));
        for (Production production : cell) {
            List<Symbol> body = ownBody(production);
            // In brackets, non-empty means taking this very token. Else a loop whose body can vanish would never end.
            if (isEbnf ? lowered.first().of(body).contains(lookahead) : !body.isEmpty()) {
                return new Choice(cell, production);
            }
        }
        return new Choice(cell, exit(nonterminal).orElse(cell.isEmpty() ? null : cell.get(0)));
    }
}
