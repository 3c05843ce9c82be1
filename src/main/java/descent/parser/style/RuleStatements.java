package descent.parser.style;

import descent.grammar.Grammar;
import descent.grammar.Helper;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.parser.ParserDefinition;
import descent.parser.code.Statement;
import descent.source.Cancellation;
import descent.source.RefusalException;
import java.util.ArrayList;
import java.util.List;

/** The shape that a rule's function has in every style: its EBNF and its choices as branches and loops. A style says the rest. */
abstract class RuleStatements<E> {
    final ParserDefinition parser;
    final Grammar grammar;

    RuleStatements(ParserDefinition parser) {
        this.parser = parser;
        grammar = parser.grammar();
    }

    /** @param ending what is to be done once the production has been read, in the style's own terms */
    abstract List<Statement> sequence(Production production, E ending) throws RefusalException;

    /** What runs where no branch is taken: where an option is passed by, or recovery gives a choice up. */
    abstract List<Statement> otherwise(Nonterminal name, E ending) throws RefusalException;

    /** With one production there is nothing to choose, and so nothing to write, unless a guard or recovery looks first. */
    final List<Statement> choice(Nonterminal name, E ending) throws RefusalException {
        if (!parser.hasChoice(name)
                && !parser.isGuarded(name)
                && !parser.policy().synchronizes()) {
            return sequence(parser.ways(name).get(0), ending);
        }
        List<Statement> otherwise = otherwise(name, ending);
        // Where the function returns in the branches of an option, the rest needs no else.
        boolean followsOn = parser.exit(name).isPresent() && returns(otherwise);
        List<Statement> statements = new ArrayList<>(
                List.of(new Statement.Choose(name, false, branches(name, ending), followsOn ? List.of() : otherwise)));
        statements.addAll(followsOn ? otherwise : List.of());
        return statements;
    }

    /** @param ending that of each round */
    final Statement loop(Nonterminal helper, E ending) throws RefusalException {
        return grammar.isHelper(helper, Helper.Kind.REPEAT)
                ? new Statement.Repeat(choice(helper, ending), parser.again(helper))
                : new Statement.Choose(helper, true, branches(helper, ending), List.of());
    }

    final boolean isLoop(Symbol symbol) {
        return grammar.helper(symbol).filter(helper -> helper.kind().loops()).isPresent();
    }

    private List<Statement.Branch> branches(Nonterminal name, E ending) throws RefusalException {
        List<Statement.Branch> branches = new ArrayList<>();
        for (Production way : parser.ways(name)) {
            Cancellation.check();
            branches.add(new Statement.Branch(way, sequence(way, ending)));
        }
        return branches;
    }

    private static boolean returns(List<Statement> block) {
        return Statement.all(block).stream()
                .anyMatch(statement ->
                        statement instanceof Statement.Line line && line.kind() == Statement.Line.Kind.RETURN);
    }
}
