package descent.picture.code;

import static descent.picture.code.BranchConditions.keyword;

import descent.grammar.Conventions;
import descent.grammar.Grammar;
import descent.grammar.Helper;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.notation.outline.Quoting;
import descent.parser.Item;
import descent.parser.OperatorLevels;
import descent.parser.ParserDefinition;
import descent.parser.trace.ParserState;
import descent.parser.trace.StackNode;
import descent.parser.trace.Step;
import descent.picture.StyledSpelling;
import descent.picture.drawing.Ink;
import descent.picture.drawing.StyledText;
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

/** The recursive-descent code for a parser, and the line that each place in the grammar has in it. */
public final class CodeListing {
    /** A line, the symbol that it is about, and the number of its function's first line. */
    public record CodeLine(
            int indent, StyledText text, @Nullable Symbol subject, int function) {}

    private final ParserDefinition parser;
    private final Grammar grammar;
    private final StyledSpelling spelling;
    private final DottedRules dottedRules;
    private final BranchConditions conditions;
    private final boolean peeks;
    private final List<CodeLine> lines = new ArrayList<>();
    private final Map<Symbol, Integer> headers = new HashMap<>();
    private final Map<Symbol, Integer> tests = new HashMap<>();
    private final Map<Symbol, Integer> errors = new HashMap<>();
    private final Map<Production, Integer> branches = new HashMap<>();
    private final Map<Item, Integer> statements = new HashMap<>();
    private int function;

    public CodeListing(ParserDefinition parser, Conventions conventions) {
        this.parser = parser;
        grammar = parser.grammar();
        spelling = new StyledSpelling(parser, conventions);
        dottedRules = new DottedRules(parser, spelling);
        conditions = new BranchConditions(parser, spelling, dottedRules);
        peeks = conventions.code() == Conventions.Code.PEEK_EXPECT
                && !parser.policy().backtracks();
        function(parser.entry().head(), () -> sequence(parser.entry(), 1));
        for (Nonterminal written : grammar.written()) {
            Cancellation.check();
            add(0, StyledText.EMPTY, null);
            function(written, () -> {
                choice(written, 1);
                parser.tail(written).ifPresent(tail -> loop(tail, 1));
            });
        }
    }

    public List<CodeLine> lines() {
        return Collections.unmodifiableList(lines);
    }

    /** The line on which a debugger would stand. After a return, that is the call. */
    public int current(ParserState state) {
        Step step = state.step().orElse(null);
        if (step == null) {
            return 0;
        }
        StackNode node = step.node();
        Integer line;
        if (step instanceof Step.Call || (step instanceof Step.Recur && !node.isHelper())) {
            line = headers.get(node.symbol());
        } else if (step instanceof Step.Fail && node.symbol() instanceof Nonterminal) {
            line = node.production()
                    .filter(taken -> node.decidedAt() < state.number())
                    .map(branches::get)
                    .orElse(errors.getOrDefault(node.symbol(), tests.get(node.symbol())));
        } else if (step instanceof Step.Try
                || (step instanceof Step.Peek peek
                        && peek.distance() > 1
                        && !parser.policy().adapts())) {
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
        return line == null ? headers.getOrDefault(state.frame().symbol(), 0) : line;
    }

    /** The line of the branch that this step's peek chose. */
    public Optional<Integer> chosen(ParserState state) {
        return state.step()
                .filter(Step.Peek.class::isInstance)
                .map(peek -> ((Step.Peek) peek).choice().taken())
                .map(branches::get);
    }

    private void function(Nonterminal name, Runnable body) {
        function = lines.size();
        headers.put(
                name, add(0, StyledText.source("%s %s {", keyword("void"), spelling.climbing(name, "level")), name));
        body.run();
        add(0, StyledText.code("}"), null);
    }

    private void sequence(Production production, int indent) {
        List<Symbol> body = parser.ownBody(production);
        for (int i = 0; i < body.size(); i++) {
            Symbol symbol = body.get(i);
            if (symbol instanceof Nonterminal helper && grammar.isHelper(helper)) {
                helper(helper, indent);
            } else {
                StyledText call = symbol instanceof Terminal
                        ? spelling.expect(symbol)
                        : spelling.climbing(symbol, level(new Item(production, i)));
                statements.put(new Item(production, i), add(indent, StyledText.source("%s;", call), symbol));
            }
        }
    }

    private String level(Item site) {
        Optional<OperatorLevels.Operand> operand = parser.levels().at(site);
        return "level="
                + (operand.filter(OperatorLevels.Operand::goesByOperator).isPresent()
                        ? "operand_level()"
                        : operand.map(OperatorLevels.Operand::least).orElse(OperatorLevels.LOOSEST));
    }

    private void helper(Nonterminal helper, int indent) {
        if (grammar.isHelper(helper, Helper.Kind.REPEAT)) {
            add(indent, StyledText.source("%s {", keyword("do")), null);
            choice(helper, indent + 1);
            Nonterminal again = parser.again(helper);
            tests.put(
                    again,
                    add(
                            indent,
                            StyledText.source(
                                    "} %s (%s);",
                                    keyword("while"), conditions.of(spelling.look(1), parser.branches(again))),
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
                && (rounds.size() == 1 || !parser.policy().adapts() || conditions.goByOneToken(helper));
        if (!isPlain) {
            add(indent, StyledText.source("%s (%s) {", keyword("while"), keyword("true")), null);
            test(helper, rounds, indent + 1);
            add(indent + 1, StyledText.source("} %s %s;", keyword("else"), keyword("break")), null);
            add(indent, StyledText.code("}"), null);
            return;
        }
        StyledText look =
                rounds.size() > 1 && peeks ? StyledText.source("(t = %s)", spelling.look(1)) : spelling.look(1);
        tests.put(
                helper,
                add(indent, StyledText.source("%s (%s) {", keyword("while"), conditions.of(look, rounds)), null));
        if (rounds.size() == 1) {
            if (parser.isRound(rounds.get(0))) {
                add(indent + 1, comment(rounds.get(0)), null);
            }
            sequence(rounds.get(0), indent + 1);
        } else {
            ladder(rounds, seen(), indent + 1);
            add(indent + 1, StyledText.code("}"), null);
        }
        add(indent, StyledText.code("}"), null);
    }

    private void choice(Nonterminal name, int indent) {
        List<Production> ways = ways(name);
        if (!parser.hasChoice(name)) {
            if (parser.tail(name).isPresent()) {
                add(indent, comment(ways.get(0)), null);
            }
            ways.forEach(only -> sequence(only, indent));
            return;
        }
        test(name, ways, indent);
        if (parser.exit(name).isPresent()) {
            add(indent, StyledText.code("}"), null);
        } else {
            errors.put(
                    name,
                    add(
                            indent,
                            StyledText.source(
                                    parser.policy().backtracks() ? "} %s backtrack();" : "} %s syntax_error();",
                                    keyword("else")),
                            null));
        }
    }

    private List<Production> ways(Nonterminal name) {
        return Stream.concat(parser.branches(name).stream(), parser.errorProductions(name).stream())
                .toList();
    }

    /** The look at the next token, and the ladder that follows it. */
    private void test(Nonterminal name, List<Production> ways, int indent) {
        tests.put(name, lines.size());
        boolean needsVariable = peeks && ways.size() > 1;
        if (needsVariable) {
            add(indent, StyledText.source("t = %s;", spelling.look(1)), null);
        }
        StyledText next = needsVariable ? seen() : spelling.look(1);
        conditions
                .unchained(name, next)
                .ifPresent(chain -> errors.put(
                        name, add(indent, StyledText.source("%s (%s) syntax_error();", keyword("if"), chain), null)));
        ladder(ways, next, indent);
    }

    private StyledText comment(Production way) {
        return StyledText.source("// %s", dottedRules.alternative(way)).inked(Ink.MUTED);
    }

    /** {@code if … else if …}, without its last brace. */
    private void ladder(List<Production> ways, StyledText seen, int indent) {
        for (Production way : ways) {
            StyledText opening =
                    way.equals(ways.get(0)) ? keyword("if") : StyledText.source("} %s", keyword("else if"));
            branches.put(
                    way, add(indent, StyledText.source("%s (%s) {", opening, conditions.of(seen, List.of(way))), null));
            boolean isWritten = !parser.isInBrackets(way.head());
            if (isWritten && way.body().isEmpty()) {
                add(indent + 1, StyledText.source("%s;  %s", keyword("return"), comment(way)), null);
            } else if (isWritten || parser.ownBody(way).isEmpty()) {
                add(indent + 1, comment(way), null);
            }
            parser.mistake(way)
                    .ifPresent(message -> add(
                            indent + 1,
                            StyledText.source(
                                    "report(%s);", StyledText.code(Quoting.of(Prose.excerpt(message)), Ink.ERROR)),
                            null));
            sequence(way, indent + 1);
        }
    }

    private StyledText seen() {
        return peeks ? StyledText.code("t") : spelling.look(1);
    }

    private int add(int indent, StyledText text, @Nullable Symbol subject) {
        lines.add(new CodeLine(indent, text, subject, function));
        return lines.size() - 1;
    }
}
