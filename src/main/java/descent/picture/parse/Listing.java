package descent.picture.parse;

import descent.grammar.Grammar;
import descent.grammar.Helper;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.notation.Quoting;
import descent.parser.Guard;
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
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The recursive-descent code for a program, and the line that each place in the grammar has in it. */
public final class Listing {
    /** A line, the symbol that it is about, and the number of its function's first line. */
    public record CodeLine(
            int indent, Phrase text, @Nullable Symbol subject, int function) {}

    /** A longer set is named and not listed. */
    private static final int LONGEST_SET = 30;

    private final Program program;
    private final Grammar grammar;
    private final Spelling spelling;
    private final Places places;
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
        peeks = conventions.code() == Conventions.Code.PEEK_EXPECT
                && !program.policy().backtracks();
        function(program.entry().head(), () -> sequence(program.entry(), 1));
        for (Nonterminal written : grammar.written()) {
            Cancellation.check();
            add(0, Phrase.EMPTY, null);
            function(written, () -> choice(written, 1));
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
        } else if (step instanceof Step.Try || (step instanceof Step.Peek peek && peek.distance() > 1)) {
            line = node.production().map(branches::get).orElse(tests.get(node.symbol()));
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
        headers.put(name, add(0, Phrase.source("%s %s {", keyword("void"), spelling.call(name)), name));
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
                Phrase call = symbol instanceof Terminal ? spelling.expect(symbol) : spelling.call(symbol);
                statements.put(new Item(production, i), add(indent, Phrase.source("%s;", call), symbol));
            }
        }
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
                                    "} %s (%s);", keyword("while"), test(spelling.look(1), program.branches(again))),
                            null));
        } else if (grammar.isHelper(helper, Helper.Kind.LOOP)) {
            loop(helper, indent);
        } else {
            choice(helper, indent);
        }
    }

    private void loop(Nonterminal helper, int indent) {
        List<Production> rounds = program.branches(helper);
        Phrase look = rounds.size() > 1 && peeks ? Phrase.source("(t = %s)", spelling.look(1)) : spelling.look(1);
        tests.put(helper, add(indent, Phrase.source("%s (%s) {", keyword("while"), test(look, rounds)), null));
        if (rounds.size() == 1) {
            sequence(rounds.get(0), indent + 1);
        } else {
            ladder(rounds, seen(), indent + 1);
            add(indent + 1, Phrase.code("}"), null);
        }
        add(indent, Phrase.code("}"), null);
    }

    private void choice(Nonterminal name, int indent) {
        List<Production> ways = Stream.concat(program.branches(name).stream(), program.errorProductions(name).stream())
                .toList();
        if (!program.hasChoice(name)) {
            ways.forEach(only -> sequence(only, indent));
            return;
        }
        tests.put(name, lines.size());
        boolean needsVariable = peeks && ways.size() > 1;
        if (needsVariable) {
            add(indent, Phrase.source("t = %s;", spelling.look(1)), null);
        }
        ladder(ways, needsVariable ? seen() : spelling.look(1), indent);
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

    /** {@code if … else if …}, without its last brace. */
    private void ladder(List<Production> ways, Phrase seen, int indent) {
        for (Production way : ways) {
            Phrase opening = way.equals(ways.get(0)) ? keyword("if") : Phrase.source("} %s", keyword("else if"));
            branches.put(way, add(indent, Phrase.source("%s (%s) {", opening, test(seen, List.of(way))), null));
            Phrase comment = Phrase.source("// %s", places.alternative(way)).inked(Ink.MUTED);
            boolean isWritten = !grammar.isHelper(program.origin(way.head()));
            boolean isEmpty = program.ownBody(way).isEmpty();
            if (isWritten || isEmpty) {
                add(
                        indent + 1,
                        isWritten && isEmpty ? Phrase.source("%s;  %s", keyword("return"), comment) : comment,
                        null);
            }
            program.mistake(way)
                    .ifPresent(message -> add(
                            indent + 1,
                            Phrase.source("report(%s);", Phrase.code(Quoting.of(Prose.excerpt(message)), Ink.ERROR)),
                            null));
            sequence(way, indent + 1);
        }
    }

    /** The tokens on which the parser really takes these ways: a way that loses every conflict is never taken. */
    private Phrase test(Phrase seen, List<Production> ways) {
        if (program.policy().backtracks()) {
            return keyword("try");
        }
        List<List<Guard>> all = ways.stream()
                .flatMap(way -> program.chooser().waysTo(way).stream())
                .toList();
        List<Terminal> plain = all.stream()
                .filter(guards -> guards.size() == 1)
                .flatMap(guards -> guards.get(0).tokens().stream())
                .toList();
        if (all.isEmpty()) {
            return Phrase.source("%s %s", keyword("false"), Phrase.code("/* never chosen */", Ink.MUTED));
        }
        if (plain.size() > LONGEST_SET || all.size() > LONGEST_SET) {
            return Phrase.source(
                    "%s %s PREDICT(%s)",
                    seen,
                    keyword("in"),
                    Phrase.join(
                            Phrase.code(" | "),
                            ways.stream().map(places::alternative).toList()));
        }
        Stream<Phrase> deep = all.stream()
                .filter(guards -> guards.size() > 1)
                .map(guards -> Phrase.source(
                        all.size() > 1 ? "(%s)" : "%s",
                        Phrase.join(
                                Phrase.code(" && "),
                                guards.stream().map(guard -> guard(seen, guard)).toList())));
        return Phrase.join(
                Phrase.code(" || "),
                Stream.concat(Stream.of(plain.isEmpty() ? Phrase.EMPTY : guard(seen, new Guard(1, plain, false))), deep)
                        .toList());
    }

    private Phrase guard(Phrase seen, Guard guard) {
        Phrase token = guard.distance() == 1 ? seen : spelling.look(guard.distance());
        Phrase names = Phrase.join(
                Phrase.code(", "), guard.tokens().stream().map(spelling::quoted).toList());
        return guard.tokens().size() == 1
                ? Phrase.source(guard.isNegated() ? "%s != %s" : "%s == %s", token, names)
                : Phrase.source("%s %s {%s}", token, keyword(guard.isNegated() ? "not in" : "in"), names);
    }

    private Phrase seen() {
        return peeks ? Phrase.code("t") : spelling.look(1);
    }

    private static Phrase keyword(String word) {
        return Phrase.code(word, Ink.KEYWORD);
    }

    private int add(int indent, Phrase text, @Nullable Symbol subject) {
        lines.add(new CodeLine(indent, text, subject, function));
        return lines.size() - 1;
    }
}
