package descent.codegen;

import descent.grammar.Grammar;
import descent.grammar.Helper;
import descent.grammar.Nonterminal;
import descent.grammar.Policy;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.lexer.Lexer;
import descent.parser.LookaheadTest;
import descent.parser.ParserDefinition;
import descent.source.RefusalException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes a parser as one source file, in the shape of the code pane: a function for each rule, with the same tests. */
public final class ParserGenerator {
    private final ParserDefinition parser;
    private final Grammar grammar;
    private final TargetLanguage target;
    private final boolean isJava;
    private final Identifiers functions = new Identifiers(Set.of("parse_input"));
    private final StringBuilder code = new StringBuilder();

    private ParserGenerator(ParserDefinition parser, TargetLanguage target) {
        this.parser = parser;
        this.target = target;
        grammar = parser.grammar();
        isJava = target == TargetLanguage.JAVA;
    }

    /** The code is predictive, with the parser's lookahead, and stops at the first error. */
    public static String source(ParserDefinition parser, TargetLanguage target, boolean withAstTypes)
            throws RefusalException {
        if (!parser.asWritten().leftRecursive().isEmpty()) {
            Nonterminal culprit = parser.lesson()
                    .grammar()
                    .owner(parser.asWritten().leftRecursive().get(0));
            throw new RefusalException(
                    culprit
                            + " is left-recursive, so its function would call itself for ever. Remove that first, under Transform or with 'descent transform --apply left-recursion'.");
        }
        if (withAstTypes && target != TargetLanguage.JAVA) {
            throw new RefusalException("AST types are for Java only.");
        }
        ParserGenerator generator = new ParserGenerator(
                parser.with(Policy.USUAL.looking(parser.policy().lookahead())), target);
        String[] parts = target.template().split("@HERE@\n", -1);
        return parts[0]
                + generator.tokenRules()
                + parts[1]
                + generator.functions()
                + (withAstTypes ? AstTypes.of(parser.lesson().grammar()) : "")
                + parts[2];
    }

    /** A production as a comment, in which nothing can end the line or be taken for an escape. */
    static String remark(Production production) {
        return production.toString().replace("ε", "(empty)").replaceAll("[^ -~]|\\\\", "?");
    }

    private String tokenRules() throws RefusalException {
        StringBuilder rules = new StringBuilder();
        for (Lexer.TokenSource rule : parser.lexer().rules()) {
            rules.append(target.tokenRule(rule));
        }
        return rules.toString();
    }

    private String functions() {
        open(0, isJava ? "void parse_input()" : "def parse_input()");
        sequence(parser.entry(), 1);
        close(0);
        for (Nonterminal rule : grammar.written()) {
            code.append(isJava ? "\n" : "\n\n");
            open(0, (isJava ? "void " : "def ") + call(rule));
            choice(rule, 1);
            close(0);
        }
        return code.toString();
    }

    private void sequence(Production production, int depth) {
        List<Symbol> body = parser.ownBody(production);
        if (body.isEmpty()) {
            line(depth, isJava ? "// nothing to read" : "pass");
        }
        for (Symbol symbol : body) {
            if (symbol instanceof Nonterminal helper && grammar.isHelper(helper)) {
                helper(helper, depth);
            } else {
                statement(
                        depth,
                        symbol instanceof Nonterminal rule
                                ? call(rule)
                                : "expect(" + target.literal(symbol.name()) + ")");
            }
        }
    }

    private void helper(Nonterminal helper, int depth) {
        if (grammar.isHelper(helper, Helper.Kind.REPEAT)) {
            open(depth, isJava ? "do" : "while True");
            choice(helper, depth + 1);
            String again = test(parser.branches(parser.again(helper)));
            line(isJava ? depth : depth + 1, isJava ? "} while (" + again + ");" : "if not (" + again + "): break");
        } else if (grammar.isHelper(helper, Helper.Kind.LOOP)) {
            List<Production> rounds = parser.branches(helper);
            open(depth, condition("while", rounds));
            if (rounds.size() == 1) {
                sequence(rounds.get(0), depth + 1);
            } else {
                choice(helper, depth + 1);
            }
            close(depth);
        } else {
            choice(helper, depth);
        }
    }

    private void choice(Nonterminal name, int depth) {
        List<Production> ways = parser.branches(name);
        if (grammar.productionsOf(name).size() == 1) {
            sequence(grammar.productionsOf(name).get(0), depth);
            return;
        }
        for (Production way : ways) {
            open(depth, condition(way.equals(ways.get(0)) ? "if" : isJava ? "} else if" : "elif", List.of(way)));
            if (!grammar.isHelper(name)) {
                line(depth + 1, (isJava ? "// " : "# ") + remark(way));
            }
            sequence(way, depth + 1);
        }
        if (parser.exit(name).isEmpty()) {
            open(depth, isJava ? "} else" : "else");
            statement(depth + 1, "syntax_error()");
        }
        close(depth);
    }

    private String condition(String keyword, List<Production> ways) {
        return keyword + (isJava ? " (" + test(ways) + ")" : " " + test(ways));
    }

    /** A branch that loses every conflict tests an empty set, since Java refuses a loop on a constant false. */
    private String test(List<Production> ways) {
        String test = ways.stream()
                .flatMap(way -> parser.chooser().waysTo(way).stream())
                .map(tests -> tests.stream().map(this::guard).collect(Collectors.joining(target.and)))
                .collect(Collectors.joining(target.or));
        return test.isEmpty() ? guard(new LookaheadTest(1, List.of(), false)) : test;
    }

    private String guard(LookaheadTest guard) {
        String names = guard.tokens().stream()
                .map(token -> target.literal(token.name()))
                .collect(Collectors.joining(", "));
        String peek = "peek(" + guard.distance() + ")";
        return isJava
                ? (guard.isNegated() ? "!" : "") + peek + ".is(" + names + ")"
                : peek + (guard.isNegated() ? " not in [" : " in [") + names + "]";
    }

    private String call(Nonterminal rule) {
        return functions.of(rule, "parse_" + rule.name()) + "()";
    }

    private void open(int depth, String header) {
        line(depth, header + (isJava ? " {" : ":"));
    }

    private void close(int depth) {
        if (isJava) {
            line(depth, "}");
        }
    }

    private void statement(int depth, String text) {
        line(depth, text + (isJava ? ";" : ""));
    }

    private void line(int depth, String text) {
        code.append("    ".repeat(depth + (isJava ? 1 : 0))).append(text).append('\n');
    }
}
