package descent.codegen;

import descent.grammar.Nonterminal;
import descent.grammar.Policy;
import descent.lexer.Lexer;
import descent.parser.ParserDefinition;
import descent.parser.style.ParserCode;
import descent.source.RefusalException;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Writes a parser as one source file, in the shape of the code pane: a function for each rule, with the same tests. */
public final class ParserGenerator {
    private ParserGenerator() {}

    /**
     * The code is predictive, with the policy's lookahead, style and guards. It recovers if the policy has synchronizing sets, and
     * else stops at the first error. It has no error productions.
     */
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
        Policy wish = parser.policy();
        Policy policy = Policy.USUAL
                .looking(wish.lookahead())
                .with(wish.synchronizes() ? Policy.Recovery.SYNC : Policy.Recovery.NONE)
                .with(wish.style())
                .guarding(wish.guards());
        ParserCode code =
                ParserCode.orRefusal(new ParserDefinition(parser.lesson().withoutErrorRules(), policy));

        Syntax syntax = target.syntax();
        StringBuilder rules = new StringBuilder();
        for (Lexer.TokenSource rule : parser.lexer().rules()) {
            rules.append(syntax.tokenRule(rule));
        }
        return SourceTemplate.fill(
                target.fileName(),
                Set.of(
                        policy.style().name().toLowerCase(Locale.ROOT),
                        policy.recovery().name().toLowerCase(Locale.ROOT),
                        policy.guards() ? "guards" : "choices"),
                Map.of(
                        "PRELUDE", syntax.prelude(),
                        "RULES", rules.toString(),
                        "FUNCTIONS", FunctionWriter.source(code, syntax),
                        "TYPES",
                                withAstTypes
                                        ? "\n" + types(parser, target, false).replaceAll("(?m)^(?=.)", "    ")
                                        : "",
                        "APPENDIX", syntax.appendix()));
    }

    /** The types for the grammar's syntax trees, as a file of their own. Any grammar has them. */
    public static String types(ParserDefinition parser, TargetLanguage target) throws RefusalException {
        return types(parser, target, true);
    }

    private static String types(ParserDefinition parser, TargetLanguage target, boolean standsAlone)
            throws RefusalException {
        if (target != TargetLanguage.JAVA) {
            throw new RefusalException("AST types are for Java only.");
        }
        return AstTypes.of(parser, standsAlone);
    }
}
