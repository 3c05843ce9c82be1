package descent.parser;

import descent.analysis.Analysis;
import descent.grammar.ErrorRule;
import descent.grammar.Grammar;
import descent.grammar.Helper;
import descent.grammar.Lesson;
import descent.grammar.Nonterminal;
import descent.grammar.Policy;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.lexer.Lexer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The parser for one lesson: its lexer, and its grammar lowered to plain BNF with helpers. Each written nonterminal is
 * a function; each helper is an {@code if} or a {@code while} at one place in a function. The {@code ParseRunner} runs it.
 */
public final class ParserDefinition {
    private final Lesson lesson;
    private final Lexer lexer;
    private final Analysis asWritten;
    private final Analysis lowered;
    private final Grammar grammar;
    private final Production entry;
    private final List<List<Item>> items = new ArrayList<>();
    private final Map<Symbol, Item> sites = new HashMap<>();

    private final Policy policy;
    private final BranchChooser chooser;
    private final OperatorLevels levels;
    private final Map<Symbol, Nonterminal> tails = new HashMap<>();
    private final List<Nonterminal> refusedCycle;

    /** The analysis with the error productions in, whose table is asked only where the real one is blank. */
    private final Analysis lenient;

    private final Map<Nonterminal, List<Production>> errorProductions = new HashMap<>();
    private final Map<Production, String> mistakes = new HashMap<>();

    /** The plain LL(1) parser, whatever the lesson asks for. */
    public ParserDefinition(Lesson lesson) {
        this(lesson, Policy.USUAL);
    }

    public ParserDefinition(Lesson lesson, Policy policy) {
        this.policy = policy;
        this.lesson = lesson;
        lexer = new Lexer(lesson);
        asWritten = new Analysis(lesson.grammar());
        grammar = SharedPrefixHelpers.of(
                policy.adapts() ? new Analysis(LeftRecursionLoops.of(lesson.grammar())) : asWritten,
                !policy.backtracks());
        lowered = new Analysis(grammar);
        // The empty name is one that no grammar file can give a nonterminal.
        entry = new Production(
                grammar.productions().size(), new Nonterminal(""), List.of(grammar.start(), Terminal.END), List.of());
        grammar.nonterminals().stream()
                .filter(helper -> grammar.isHelper(helper, Helper.Kind.TAIL))
                .forEach(tail -> tails.put(grammar.owner(tail), tail));
        grammar.productions().forEach(this::addItems);
        addItems(entry);
        for (ErrorRule error : lesson.errorRules()) {
            for (int i = 0; i < error.bodies().size(); i++) {
                Production written = new Production(
                        items.size(),
                        error.rule().head(),
                        error.bodies().get(i),
                        List.of(error.rule().alternatives().get(i).span()));
                Production production = tail(written.head())
                        .map(tail -> LeftRecursionLoops.looped(written, tail))
                        .orElse(written);
                errorProductions
                        .computeIfAbsent(production.head(), head -> new ArrayList<>())
                        .add(production);
                mistakes.put(production, error.message());
                addItems(production);
            }
        }
        lenient = mistakes.isEmpty() ? lowered : withMistakes();
        refusedCycle = policy.adapts() ? LeftRecursionLoops.remainingCycle(this) : List.of();
        chooser = new BranchChooser(this);
        levels = new OperatorLevels(this);
    }

    private void addItems(Production production) {
        List<Item> places = IntStream.range(0, production.body().size())
                .mapToObj(dot -> new Item(production, dot))
                .toList();
        items.add(places);
        for (Item place : places) {
            Symbol symbol = place.next();
            if (grammar.isHelper(symbol)) {
                sites.putIfAbsent(symbol, place);
            }
        }
    }

    public ParserDefinition with(Policy other) {
        return other.equals(policy) ? this : new ParserDefinition(lesson, other);
    }

    public Policy policy() {
        return policy;
    }

    public BranchChooser chooser() {
        return chooser;
    }

    public OperatorLevels levels() {
        return levels;
    }

    /** The loop that stands for a rule's left recursion. Only an adaptive parser has such loops. */
    public Optional<Nonterminal> tail(Symbol rule) {
        return Optional.ofNullable(tails.get(rule));
    }

    /** Whether the production is one round of such a loop. */
    public boolean isRound(Production production) {
        return !production.body().isEmpty() && grammar.isHelper(production.head(), Helper.Kind.TAIL);
    }

    /** The rules of the indirect or hidden left recursion for which an adaptive parser refuses the grammar, if it does. */
    public List<Nonterminal> refusedCycle() {
        return refusedCycle;
    }

    /** Whether its productions stand inside EBNF brackets, and not for whole alternatives of a rule. */
    public boolean isInBrackets(Nonterminal nonterminal) {
        Nonterminal origin = origin(nonterminal);
        return grammar.isHelper(origin) && !grammar.isHelper(origin, Helper.Kind.TAIL);
    }

    /** They are in no grammar and no table: each is taken only where the table is blank. */
    public List<Production> errorProductions(Nonterminal head) {
        return errorProductions.getOrDefault(head, List.of());
    }

    /** The message of an error production. */
    public Optional<String> mistake(Production production) {
        return mistakes.isEmpty() ? Optional.empty() : Optional.ofNullable(mistakes.get(production));
    }

    /** PREDICT, with the tokens that lead to an error production. */
    public Set<Terminal> predict(Production production) {
        return mistakes.isEmpty()
                ? lowered.table().predict(production)
                : lenient.table().predict(production.head(), production.body());
    }

    private Analysis withMistakes() {
        List<Production> all = Stream.concat(
                        grammar.productions().stream(),
                        errorProductions.values().stream().flatMap(List::stream))
                .toList();
        Grammar.Builder builder = new Grammar.Builder(Stream.concat(
                        grammar.terminals().stream(), all.stream().flatMap(production -> production.body().stream()))
                .toList());
        all.forEach(production -> builder.add(production.head(), production.body(), production.spans()));
        return new Analysis(builder.build(grammar.start()));
    }

    /** The production by which a blank cell leads to an error production, here or further on, if there is one. */
    private List<Production> towardsMistake(Nonterminal head, Terminal lookahead) {
        return Stream.concat(grammar.productionsOf(head).stream(), errorProductions(head).stream())
                .filter(production -> predict(production).contains(lookahead))
                .sorted(Comparator.comparing(
                        production -> !lenient.first().of(production.body()).contains(lookahead)))
                .limit(1)
                .toList();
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

    /** A function peeks only where it has a choice or a guard. A table-driven parser looks up every nonterminal. */
    public boolean peeksIn(Nonterminal nonterminal) {
        return hasChoice(nonterminal) || isGuarded(nonterminal) || policy.isTableDriven();
    }

    /** Whether its function has nothing to choose, and tests the lookahead all the same. Any token may come where a rule can vanish. */
    public boolean isGuarded(Nonterminal rule) {
        return policy.hasGuards()
                && !hasChoice(rule)
                && !grammar.isHelper(rule)
                && !lowered.nullable().of(rule);
    }

    public boolean hasChoice(Nonterminal nonterminal) {
        return grammar.productionsOf(nonterminal).size() > 1 || errorProductions.containsKey(nonterminal);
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

    /** Those, and then the error productions. */
    public List<Production> ways(Nonterminal nonterminal) {
        return Stream.concat(branches(nonterminal).stream(), errorProductions(nonterminal).stream())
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
        boolean loopsBack = (last.equals(around) && grammar.isHelper(around))
                || grammar.isHelper(last, Helper.Kind.AGAIN)
                || grammar.isHelper(last, Helper.Kind.TAIL);
        return loopsBack ? body.subList(0, body.size() - 1) : body;
    }

    /** The loop whose rounds the nonterminal's productions are, or are the rest of. */
    public Optional<Nonterminal> loopAround(Nonterminal nonterminal) {
        return Optional.of(origin(nonterminal))
                .filter(origin -> grammar.helper(origin)
                        .filter(helper -> helper.kind().loops())
                        .isPresent());
    }

    /** The nonterminal that a suffix was factored out of; any other is its own origin. */
    public Nonterminal origin(Nonterminal nonterminal) {
        Nonterminal origin = nonterminal;
        while (grammar.isHelper(origin, Helper.Kind.SUFFIX)) {
            origin = site(origin).orElseThrow().production().head();
        }
        return origin;
    }

    /** In a conflict the first alternative that can start with the token is taken, so that the nearest {@code if} gets the {@code else}. */
    public Choice choose(Nonterminal nonterminal, Terminal lookahead) {
        List<Production> cell = lowered.table().cell(nonterminal, lookahead);
        if (policy.adapts()) {
            cell.removeIf(production -> !lowered.isProductive(production));
        }
        return among(
                nonterminal,
                cell.isEmpty() && !mistakes.isEmpty() ? towardsMistake(nonterminal, lookahead) : cell,
                lookahead);
    }

    Choice among(Nonterminal nonterminal, List<Production> cell, Terminal lookahead) {
        if (!hasChoice(nonterminal)) {
            Production only = grammar.productionsOf(nonterminal).get(0);
            boolean isRefused =
                    (policy.adapts() && !lowered.isProductive(only)) || (cell.isEmpty() && isGuarded(nonterminal));
            return new Choice(cell, isRefused ? null : only);
        }
        for (Production production : cell) {
            if (lenient.first().of(ownBody(production)).contains(lookahead)) {
                return new Choice(cell, production);
            }
        }
        // All of them vanish here. A loop whose body did so would never end, so it is left.
        Optional<Production> written = cell.stream()
                .filter(production -> !grammar.isHelper(origin(nonterminal))
                        && !ownBody(production).isEmpty())
                .findFirst();
        return new Choice(cell, written.or(() -> exit(nonterminal)).orElse(cell.isEmpty() ? null : cell.get(0)));
    }
}
