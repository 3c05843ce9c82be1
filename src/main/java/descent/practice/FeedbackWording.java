package descent.practice;

import descent.analysis.Analysis;
import descent.analysis.ConstructionRule;
import descent.analysis.FixedPointPasses;
import descent.grammar.Conventions;
import descent.grammar.Grammar;
import descent.grammar.Nonterminal;
import descent.grammar.PlainSpelling;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.parser.ParserDefinition;
import descent.source.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** One grammar's analysis, and how feedback speaks of its symbols. */
final class FeedbackWording {
    /** More productions than this in one sentence help nobody. */
    private static final int MOST_NAMED = 4;

    final ParserDefinition parser;
    final Analysis analysis;
    final Grammar grammar;
    private final PlainSpelling spelling;

    FeedbackWording(ParserDefinition parser, Conventions conventions) {
        this.parser = parser;
        analysis = parser.asWritten();
        grammar = analysis.grammar();
        spelling = new PlainSpelling(conventions);
    }

    String empty() {
        return spelling.empty();
    }

    String name(Terminal terminal) {
        return spelling.member(terminal);
    }

    /** For sentences. */
    String quoted(Symbol symbol) {
        return symbol instanceof Terminal ? "“" + spelling.symbol(symbol) + "”" : symbol.name();
    }

    String body(List<Symbol> symbols) {
        return spelling.body(symbols);
    }

    String production(Production production) {
        return spelling.production(production);
    }

    String productions(List<Production> productions) {
        List<String> named = new ArrayList<>(
                productions.stream().limit(MOST_NAMED).map(this::production).toList());
        if (productions.size() > MOST_NAMED) {
            named.add(Prose.count(productions.size() - MOST_NAMED, "other"));
        }
        return Prose.list(named, "and");
    }

    /** Why a production cannot vanish. */
    String obstacle(Production production) {
        Symbol solid = production.body().stream()
                .filter(symbol -> !analysis.nullable().of(symbol))
                .findFirst()
                .orElseThrow();
        return production(production) + " has "
                + (solid instanceof Terminal ? "the terminal " + quoted(solid) : solid + ", which is not nullable");
    }

    /** Why a nonterminal is nullable, or why not. */
    String nullability(Nonterminal nonterminal, FixedPointPasses passes) {
        return passes.of(ConstructionRule.Phase.NULLABLE).stream()
                .flatMap(List::stream)
                .filter(addition -> addition.owner().equals(nonterminal))
                .flatMap(addition -> addition.production().stream())
                .findFirst()
                .map(production -> production.body().isEmpty()
                        ? "it has the production " + production(production)
                        : "every symbol of " + production(production) + " can vanish")
                .orElseGet(() -> grammar.productionsOf(nonterminal).stream()
                        .limit(MOST_NAMED)
                        .map(this::obstacle)
                        .collect(Collectors.joining("; ")));
    }
}
