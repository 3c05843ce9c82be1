package descent.picture.parse;

import static descent.picture.parse.Conditions.keyword;

import descent.grammar.Grammar;
import descent.grammar.Helper;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.notation.Quoting;
import descent.parser.Climbing;
import descent.parser.Item;
import descent.parser.Moment;
import descent.parser.Node;
import descent.parser.Program;
import descent.parser.Step;
import descent.picture.Conventions;
import descent.picture.Spelling;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Phrase;
import descent.source.Cancellation;
import descent.source.Prose;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The recursive-descent code for a program, and the line that each place in the grammar has in it. */
public final class Listing {
    /** A line, the symbol that it is about, and the number of its function's first line. */
    public record CodeLine(
            int indent, Phrase text, @Nullable Symbol subject, int function) {}

    private final Program program;
    private final Grammar grammar;
    private final Spelling spelling;
    private final Places places;
    private final Conditions conditions;
    private final boolean peeks;
    private final List<CodeLine> lines = new ArrayList<>();
    private final Map<Symbol, Integer> headers = new HashMap<>();
    private final Map<Symbol, Integer> tests = new HashMap<>();
    private final Map<Symbol, Integer> errors = new HashMap<>();
    private final Map<Production, Integer> branches = new HashMap<>();
    private final Map<Item, Integer> statements = new HashMap<>();
    private int function;

    public Listing(Program program, Conventions conventions) {
        this.program = program;
        grammar = program.grammar();
        spelling = new Spelling(program, conventions);
        places = new Places(program, spelling);
        conditions = new Conditions(program, spelling, places);
        peeks = conventions.code() == Conventions.Code.PEEK_EXPECT
                && !program.policy().backtracks();
        function(program.entry().head(), () -> sequence(program.entry(), 1));
        for (Nonterminal written : grammar.written()) {
            Cancellation.check();
            add(0, Phrase.EMPTY, null);
            function(written, () -> {
                choice(written, 1);
                program.tail(written).ifPresent(tail -> loop(tail, 1));
            });
        }
    }

    public List<CodeLine> lines() {
        return Collections.unmodifiableList(lines);
    }

    /** The line on which a debugger would stand. After a return, that is the call. */
    public int current(Moment moment) {
        Step step = moment.step().orElse(null);
        if (step == null) {
            return 0;
        }
        Node node = step.node();
        Integer line;
        if (step instanceof Step.Call || (step instanceof Step.Recur && !node.isHelper())) {
            line = headers.get(node.symbol());
        } else if (step instanceof Step.Fail && node.symbol() instanceof Nonterminal) {
            line = node.production()
                    .filter(taken -> node.decidedAt() < moment.number())
                    .map(branches::get)
                    .orElse(errors.getOrDefault(node.symbol(), tests.get(node.symbol())));
        } else if (step instanceof Step.Try
                || (step instanceof Step.Peek peek
                        && peek.distance() > 1
                        && !program.policy().adapts())) {
            line = node.production().map(branches::get).orElse(tests.get(node.symbol()));
        } else if (step instanceof Step.Peek peek && peek.distance() > 1) {
            // Only the test of the first branch that the token fits looks further.
            line = peek.choice().cell().stream()
                    .map(branches::get)
                    .filter(Objects::nonNull)
                    .min(Integer::compare)
                    .orElse(tests.get(node.symbol()));
        } else if (step instanceof Step.Peek
                || node.isHelper()
                || (node.isCalled() && !(step instanceof Step.Return))) {
            line = tests.get(node.symbol());
        } else {
            line = statements.get(node.site());
        }
        return line == null ? headers.getOrDefault(moment.frame().symbol(), 0) : line;
    }

    /** The line of the branch that this step's peek chose. */
    public Optional<Integer> chosen(Moment moment) {
        return moment.step()
                .filter(Step.Peek.class::isInstance)
                .map(peek -> ((Step.Peek) peek).choice().taken())
                .map(branches::get);
    }

    private void function(Nonterminal name, Runnable body) {
        function = lines.size();
        headers.put(name, add(0, Phrase.source("%s %s {", keyword("void"), spelling.climbing(name, "level")), name));
        body.run();
        add(0, Phrase.code("}"), null);
    }

    private void sequence(Production production, int indent) {
        List<Symbol> body = program.ownBody(production);
        for (int i = 0; i < body.size(); i++) {
            Symbol symbol = body.get(i);
            if (symbol instanceof Nonterminal helper && grammar.isHelper(helper)) {
                helper(helper, indent);
            } else {
                Phrase call = symbol instanceof Terminal
                        ? spelling.expect(symbol)
                        : spelling.climbing(symbol, level(new Item(production, i)));
                statements.put(new Item(production, i), add(indent, Phrase.source("%s;", call), symbol));
            }
        }
    }

    private String level(Item site) {
        Optional<Climbing.Operand> operand = program.climbing().at(site);
        return "level="
                + (operand.filter(Climbing.Operand::goesByOperator).isPresent()
                        ? "operand_level()"
                        : operand.map(Climbing.Operand::least).orElse(Climbing.LOOSEST));
    }

    private void helper(Nonterminal helper, int indent) {
        if (grammar.isHelper(helper, Helper.Kind.REPEAT)) {
            add(indent, Phrase.source("%s {", keyword("do")), null);
            choice(helper, indent + 1);
            Nonterminal again = program.again(helper);
            tests.put(
                    again,
                    add(
                            indent,
                            Phrase.source(
                                    "} %s (%s);",
                                    keyword("while"), conditions.of(spelling.look(1), program.branches(again))),
                            null));
        } else if (grammar.isHelper(helper, Helper.Kind.LOOP)) {
            loop(helper, indent);
        } else {
            choice(helper, indent);
        }
    }

    private void loop(Nonterminal helper, int indent) {
        List<Production> rounds = ways(helper);
        boolean isPlain = conditions.unchained(helper, seen()).isEmpty()
                && (rounds.size() == 1 || !program.policy().adapts() || conditions.goByOneToken(helper));
        if (!isPlain) {
            add(indent, Phrase.source("%s (%s) {", keyword("while"), keyword("true")), null);
            test(helper, rounds, indent + 1);
            add(indent + 1, Phrase.source("} %s %s;", keyword("else"), keyword("break")), null);
            add(indent, Phrase.code("}"), null);
            return;
        }
        Phrase look = rounds.size() > 1 && peeks ? Phrase.source("(t = %s)", spelling.look(1)) : spelling.look(1);
        tests.put(helper, add(indent, Phrase.source("%s (%s) {", keyword("while"), conditions.of(look, rounds)), null));
        if (rounds.size() == 1) {
            if (program.isRound(rounds.get(0))) {
                add(indent + 1, comment(rounds.get(0)), null);
            }
            sequence(rounds.get(0), indent + 1);
        } else {
            ladder(rounds, seen(), indent + 1);
            add(indent + 1, Phrase.code("}"), null);
        }
        add(indent, Phrase.code("}"), null);
    }

    private void choice(Nonterminal name, int indent) {
        List<Production> ways = ways(name);
        if (!program.hasChoice(name)) {
            if (program.tail(name).isPresent()) {
                add(indent, comment(ways.get(0)), null);
            }
            ways.forEach(only -> sequence(only, indent));
            return;
        }
        test(name, ways, indent);
        if (program.exit(name).isPresent()) {
            add(indent, Phrase.code("}"), null);
        } else {
            errors.put(
                    name,
                    add(
                            indent,
                            Phrase.source(
                                    program.policy().backtracks() ? "} %s backtrack();" : "} %s syntax_error();",
                                    keyword("else")),
                            null));
        }
    }

    private List<Production> ways(Nonterminal name) {
        return Stream.concat(program.branches(name).stream(), program.errorProductions(name).stream())
                .toList();
    }

    /** The look at the next token, and the ladder that follows it. */
    private void test(Nonterminal name, List<Production> ways, int indent) {
        tests.put(name, lines.size());
        boolean needsVariable = peeks && ways.size() > 1;
        if (needsVariable) {
            add(indent, Phrase.source("t = %s;", spelling.look(1)), null);
        }
        Phrase next = needsVariable ? seen() : spelling.look(1);
        conditions
                .unchained(name, next)
                .ifPresent(chain -> errors.put(
                        name, add(indent, Phrase.source("%s (%s) syntax_error();", keyword("if"), chain), null)));
        ladder(ways, next, indent);
    }

    private Phrase comment(Production way) {
        return Phrase.source("// %s", places.alternative(way)).inked(Ink.MUTED);
    }

    /** {@code if … else if …}, without its last brace. */
    private void ladder(List<Production> ways, Phrase seen, int indent) {
        for (Production way : ways) {
            Phrase opening = way.equals(ways.get(0)) ? keyword("if") : Phrase.source("} %s", keyword("else if"));
            branches.put(
                    way, add(indent, Phrase.source("%s (%s) {", opening, conditions.of(seen, List.of(way))), null));
            boolean isWritten = !program.isInBrackets(way.head());
            if (isWritten && way.body().isEmpty()) {
                add(indent + 1, Phrase.source("%s;  %s", keyword("return"), comment(way)), null);
            } else if (isWritten || program.ownBody(way).isEmpty()) {
                add(indent + 1, comment(way), null);
            }
            program.mistake(way)
                    .ifPresent(message -> add(
                            indent + 1,
                            Phrase.source("report(%s);", Phrase.code(Quoting.of(Prose.excerpt(message)), Ink.ERROR)),
                            null));
            sequence(way, indent + 1);
        }
    }

    private Phrase seen() {
        return peeks ? Phrase.code("t") : spelling.look(1);
    }

    private int add(int indent, Phrase text, @Nullable Symbol subject) {
        lines.add(new CodeLine(indent, text, subject, function));
        return lines.size() - 1;
    }
}
