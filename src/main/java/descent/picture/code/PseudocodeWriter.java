package descent.picture.code;

import static descent.picture.code.BranchConditions.keyword;

import descent.grammar.Conventions;
import descent.grammar.Nonterminal;
import descent.grammar.Policy;
import descent.grammar.Production;
import descent.notation.outline.Quoting;
import descent.parser.Item;
import descent.parser.ParserDefinition;
import descent.parser.code.Expression;
import descent.parser.code.Operation;
import descent.parser.code.ParserFunction;
import descent.parser.code.Statement;
import descent.parser.code.ValueType;
import descent.parser.style.ParserCode;
import descent.picture.StyledSpelling;
import descent.picture.drawing.Ink;
import descent.picture.drawing.StyledText;
import descent.source.Cancellation;
import descent.source.Prose;
import java.util.List;
import java.util.Optional;

/** Writes a parser's functions into a listing, in a notation that is close to C and Java. */
final class PseudocodeWriter {
    private final ParserCode code;
    private final ParserDefinition parser;
    private final StyledSpelling spelling;
    private final DottedRules dottedRules;
    private final BranchConditions conditions;
    private final CodeListing listing;
    private final boolean peeks;
    private final boolean synchronizes;
    private ExpressionText expressions;
    private boolean returnsNothing;
    private int header;

    PseudocodeWriter(ParserCode code, StyledSpelling spelling, CodeListing listing) {
        this.code = code;
        this.spelling = spelling;
        this.listing = listing;
        parser = code.parser();
        dottedRules = new DottedRules(parser, spelling);
        conditions = new BranchConditions(parser, spelling, dottedRules);
        peeks = spelling.conventions().code() == Conventions.Code.PEEK_EXPECT
                && !parser.policy().backtracks();
        synchronizes = parser.policy().synchronizes();
        expressions = new ExpressionText(parser, spelling, code.functions().get(0));
    }

    void write() {
        code.refusal().ifPresent(why -> add(0, StyledText.code("// " + Prose.visible(why), Ink.ERROR)));
        for (ParserFunction function : code.functions()) {
            Cancellation.check();
            if (!listing.headers.isEmpty()) {
                add(0, StyledText.EMPTY);
            }
            header = listing.lines().size();
            expressions = new ExpressionText(parser, spelling, function);
            returnsNothing = function.result() == ValueType.NOTHING;
            listing.headers.put(
                    function.rule(), listing.add(new Listing.Line(0, expressions.header(), function.rule(), header)));
            if (parser.tail(function.rule()).isPresent() && !parser.hasChoice(function.rule())) {
                add(1, comment(parser.ways(function.rule()).get(0)));
            }
            block(function.body(), 1);
            add(0, StyledText.code("}"));
        }
    }

    private void block(List<Statement> block, int indent) {
        for (Statement statement : block) {
            if (statement instanceof Statement.Line line) {
                line(line, indent);
            } else if (statement instanceof Statement.If test) {
                branches(test, keyword("if"), indent);
            } else if (statement instanceof Statement.Choose choose && choose.loops()) {
                loop(choose, indent);
            } else if (statement instanceof Statement.Choose choose) {
                choice(choose, indent);
            } else if (statement instanceof Statement.Repeat repeat) {
                add(indent, StyledText.source("%s {", keyword("do")));
                block(repeat.body(), indent + 1);
                StyledText again =
                        checked(repeat.again(), conditions.of(spelling.look(1), parser.branches(repeat.again())));
                listing.tests.put(
                        repeat.again(), add(indent, StyledText.source("} %s (%s);", keyword("while"), again)));
            }
        }
    }

    private void line(Statement.Line line, int indent) {
        if (line.value().is(Operation.ALL)) {
            List<Expression> reads = line.value().operands();
            for (int i = 0; i < reads.size(); i++) {
                String template = (i == 0 ? "%s %s" : "%s&& %s") + (i == reads.size() - 1 ? ";" : "");
                StyledText text = StyledText.source(
                        template, i == 0 ? keyword("return") : StyledText.EMPTY, expressions.of(reads.get(i)));
                add(indent + (i == 0 ? 0 : 2), text, reads.get(i));
            }
        } else if (!line.value().is(Operation.UNSET)) {
            StyledText value = expressions.of(line.value());
            StyledText text = switch (line.kind()) {
                case DO -> StyledText.source("%s;", value);
                case REQUIRE -> StyledText.source("%s (!%s) %s;", keyword("if"), value, keyword("return false"));
                case DECLARE, ASSIGN ->
                    StyledText.source("%s = %s;", expressions.name(line.target().orElseThrow()), value);
                case RETURN -> StyledText.source("%s %s;", keyword("return"), value);
            };
            listing.statements.put(line, add(indent, text, line.value()));
        }
    }

    /** Each branch is one statement, and so needs no braces. */
    private void branches(Statement.If test, StyledText opening, int indent) {
        add(
                indent,
                StyledText.source(
                        test.then().isEmpty() ? "%s (%s) {}" : "%s (%s)", opening, expressions.of(test.test())));
        block(test.then(), indent + 1);
        if (test.otherwise().size() == 1 && test.otherwise().get(0) instanceof Statement.If next) {
            branches(next, keyword("else if"), indent);
        } else if (!test.otherwise().isEmpty()) {
            add(indent, keyword("else"));
            block(test.otherwise(), indent + 1);
        }
    }

    private void loop(Statement.Choose loop, int indent) {
        Nonterminal helper = loop.name();
        List<Statement.Branch> rounds = loop.branches();
        boolean isPlain = conditions.unchained(helper, seen()).isEmpty()
                && (rounds.size() == 1 || !parser.policy().adapts() || conditions.goByOneToken(helper));
        if (!isPlain) {
            add(indent, StyledText.source("%s (%s) {", keyword("while"), keyword("true")));
            test(loop, indent + 1);
            add(indent + 1, StyledText.source("} %s %s;", keyword("else"), keyword("break")));
            add(indent, StyledText.code("}"));
            return;
        }

        StyledText look =
                rounds.size() > 1 && peeks ? StyledText.source("(t = %s)", spelling.look(1)) : spelling.look(1);
        StyledText test = checked(helper, conditions.of(look, parser.ways(helper)));
        listing.tests.put(helper, add(indent, StyledText.source("%s (%s) {", keyword("while"), test)));
        if (rounds.size() == 1) {
            if (parser.isRound(rounds.get(0).production())) {
                add(indent + 1, comment(rounds.get(0).production()));
            }
            block(rounds.get(0).body(), indent + 1);
        } else {
            ladder(rounds, seen(), indent + 1);
            add(indent + 1, StyledText.code("}"));
        }
        add(indent, StyledText.code("}"));
    }

    private void choice(Statement.Choose choose, int indent) {
        Nonterminal name = choose.name();
        List<Statement> first = choose.branches().get(0).body();
        if (!parser.hasChoice(name) && !synchronizes) {
            StyledText guard = conditions.against(
                    spelling.look(1), choose.branches().get(0).production());
            listing.tests.put(name, add(indent, StyledText.source("%s (%s) %s;", keyword("if"), guard, failure(name))));
            block(first, indent);
            return;
        }

        if (parser.hasChoice(name)) {
            test(choose, indent);
        } else {
            listing.tests.put(
                    name, add(indent, StyledText.source("%s (%s) {", keyword("if"), expressions.check(name))));
            block(first, indent + 1);
        }
        if (!choose.otherwise().isEmpty()) {
            add(indent, StyledText.source("} %s {", keyword("else")));
            block(choose.otherwise(), indent + 1);
        }
        if (parser.exit(name).isPresent() || synchronizes) {
            add(indent, StyledText.code("}"));
        } else {
            listing.errors.put(name, add(indent, StyledText.source("} %s %s;", keyword("else"), failure(name))));
        }
    }

    private StyledText failure(Nonterminal name) {
        StyledText rule = parser.policy().hasGuards()
                ? StyledText.code(Quoting.of(parser.grammar().owner(name).name()), Ink.ERROR)
                : StyledText.EMPTY;
        if (code.style() == Policy.Style.BOOLEAN) {
            return rule.isEmpty() ? keyword("return false") : StyledText.source("%s fail(%s)", keyword("return"), rule);
        }
        return parser.policy().backtracks()
                ? StyledText.code("backtrack()")
                : StyledText.source("syntax_error(%s)", rule);
    }

    /** The look at the next token, and the ladder that follows it. */
    private void test(Statement.Choose choose, int indent) {
        Nonterminal name = choose.name();
        if (synchronizes) {
            listing.errors.put(name, add(indent, StyledText.source("%s;", expressions.check(name))));
        }
        listing.tests.put(name, listing.lines().size());
        boolean needsVariable = peeks && choose.branches().size() > 1;
        if (needsVariable) {
            add(indent, StyledText.source("t = %s;", spelling.look(1)));
        }
        StyledText next = needsVariable ? seen() : spelling.look(1);
        conditions
                .unchained(name, next)
                .ifPresent(chain -> listing.errors.put(
                        name, add(indent, StyledText.source("%s (%s) %s;", keyword("if"), chain, failure(name)))));
        ladder(choose.branches(), next, indent);
    }

    /** {@code if … else if …}, without its last brace. */
    private void ladder(List<Statement.Branch> branches, StyledText seen, int indent) {
        for (int i = 0; i < branches.size(); i++) {
            Production way = branches.get(i).production();
            StyledText opening = i == 0 ? keyword("if") : StyledText.source("} %s", keyword("else if"));
            listing.branches.put(
                    way, add(indent, StyledText.source("%s (%s) {", opening, conditions.of(seen, List.of(way)))));
            boolean isWritten = !parser.isInBrackets(way.head());
            if (isWritten && way.body().isEmpty() && returnsNothing) {
                add(indent + 1, StyledText.source("%s;  %s", keyword("return"), comment(way)));
            } else if (isWritten || parser.ownBody(way).isEmpty()) {
                add(indent + 1, comment(way));
            }
            parser.mistake(way)
                    .ifPresent(message -> add(
                            indent + 1,
                            StyledText.source(
                                    "report(%s);", StyledText.code(Quoting.of(Prose.excerpt(message)), Ink.ERROR))));
            block(branches.get(i).body(), indent + 1);
        }
    }

    /** A loop checks the input before each of its tests. */
    private StyledText checked(Nonterminal loop, StyledText test) {
        return !synchronizes
                ? test
                : StyledText.source(
                        test.plain().contains(" || ") ? "%s && (%s)" : "%s && %s", expressions.check(loop), test);
    }

    private StyledText comment(Production way) {
        return StyledText.source("// %s", dottedRules.alternative(way)).inked(Ink.MUTED);
    }

    private StyledText seen() {
        return peeks ? StyledText.code("t") : spelling.look(1);
    }

    private int add(int indent, StyledText text) {
        return listing.add(new Listing.Line(indent, text, null, header));
    }

    /** The line is about the symbol that its value reads, if it reads one. */
    private int add(int indent, StyledText text, Expression value) {
        Optional<Item> site = value.reads().stream().findFirst().map(Expression.Read::site);
        int line =
                listing.add(new Listing.Line(indent, text, site.map(Item::next).orElse(null), header));
        site.ifPresent(read -> listing.reads.putIfAbsent(read, line));
        return line;
    }
}
