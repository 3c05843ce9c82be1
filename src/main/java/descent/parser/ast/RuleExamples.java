package descent.parser.ast;

import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.source.Cancellation;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Goes through the grammar alone, and finds every kind of row that a run could meet. */
final class RuleExamples {
    /** The options of one production multiply. */
    private static final int MOST_FOR_PRODUCTION = 600;

    private static final int MOST_IN_ALL = 50_000;
    private static final AstNode ANY = AstNode.leaf("", 0);

    private final GrammarShape shape;
    private int made;
    private boolean isCutShort;

    private RuleExamples(GrammarShape shape) {
        this.shape = shape;
    }

    /** Gives the rules that have too many to go through. */
    static Set<Nonterminal> forEachRow(GrammarShape shape, Consumer<Row> receiver) {
        RuleExamples examples = new RuleExamples(shape);
        RowReader reader = new RowReader(shape, new HeldValues(), row -> {
            receiver.accept(row);
            return NodeForm.verbatim(row, "");
        });
        Set<Nonterminal> tooVaried = new LinkedHashSet<>();
        for (Nonterminal rule : shape.analysis.grammar().written()) {
            examples.isCutShort = false;
            if (!shape.rules.isFragment(rule)) {
                examples.of(rule).forEach(reader::phrase);
            }
            if (examples.isCutShort) {
                tooVaried.add(rule);
            }
        }
        return tooVaried;
    }

    /** One round of a loop or a list is enough, since each is a row of its own. */
    private List<SyntaxNode> of(Symbol symbol) {
        List<SyntaxNode> examples = new ArrayList<>();
        for (Production production : shape.rules.productions(symbol)) {
            Cancellation.check();
            List<List<SyntaxNode>> bodies = List.of(List.of());
            List<Symbol> symbols = production.body();
            for (int i = 0; i < symbols.size(); i++) {
                Symbol part = symbols.get(i);
                boolean isNextRound = shape.rules.isFragment(symbol)
                        ? i == shape.rules.round(production).size()
                        : part.equals(symbol) && shape.list(symbol).isPresent();
                bodies = extended(bodies, isNextRound ? List.of(node(part, List.of())) : asPart(part));
            }
            made += bodies.size();
            bodies.forEach(body -> examples.add(node(symbol, body)));
        }
        return examples;
    }

    private List<SyntaxNode> asPart(Symbol symbol) {
        if (shape.rules.isFragment(symbol)) {
            isCutShort |= made > MOST_IN_ALL;
            return made > MOST_IN_ALL ? List.of() : of(symbol);
        }
        SyntaxNode whole = node(symbol, List.of());
        whole.result = ANY;
        return List.of(whole);
    }

    private List<List<SyntaxNode>> extended(List<List<SyntaxNode>> bodies, List<SyntaxNode> ends) {
        isCutShort |= (long) bodies.size() * ends.size() > MOST_FOR_PRODUCTION;
        return bodies.stream()
                .flatMap(body -> ends.stream()
                        .map(end -> Stream.concat(body.stream(), Stream.of(end)).toList()))
                .limit(MOST_FOR_PRODUCTION)
                .toList();
    }

    private static SyntaxNode node(Symbol symbol, List<SyntaxNode> children) {
        return new SyntaxNode(symbol, children, 0, false, null);
    }
}
