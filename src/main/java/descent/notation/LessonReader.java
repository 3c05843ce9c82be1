package descent.notation;

import descent.grammar.ErrorRule;
import descent.grammar.Grammar;
import descent.grammar.Lesson;
import descent.grammar.NodeName;
import descent.grammar.Nonterminal;
import descent.grammar.Rule;
import descent.grammar.Term;
import descent.notation.checks.DuplicateAlternatives;
import descent.notation.checks.ShadowedTokens;
import descent.notation.checks.SuspiciousTerminals;
import descent.notation.checks.TypoWarnings;
import descent.notation.checks.UselessRulesScore;
import descent.notation.loose.LooseTextReader;
import descent.notation.loose.clues.Guesses;
import descent.notation.loose.clues.StartSymbolGuess;
import descent.notation.outline.Dialect;
import descent.notation.outline.Outline;
import descent.notation.own.DirectiveReader;
import descent.notation.own.EbnfToBnf;
import descent.notation.own.NodeNames;
import descent.notation.own.PrecClauses;
import descent.notation.own.RuleReader;
import descent.notation.own.SymbolTable;
import descent.notation.own.TokensAlone;
import descent.notation.remarks.Reading;
import descent.notation.remarks.ReadingAttempt;
import descent.notation.remarks.Remarks;
import descent.notation.tools.ToolFormat;
import descent.source.Prose;
import descent.source.Span;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the text of a grammar file. Whatever the text, the result is a lesson or diagnostics, never an exception. */
public final class LessonReader {
    public static final int MOST_CHARACTERS = 1 << 20;

    private LessonReader() {}

    public static Reading read(String text) {
        return weigh(text).reading();
    }

    /** The outline of the best reading. */
    public static Outline outline(String text, Remarks remarks) {
        return outline(text, weigh(text).attempt(), remarks);
    }

    private static BestReadingSearch.Result weigh(String text) {
        return BestReadingSearch.best(
                text.length(), (attempt, remarks) -> Optional.ofNullable(lesson(text, attempt, remarks)));
    }

    private static Outline outline(String text, ReadingAttempt attempt, Remarks remarks) {
        Optional<ToolFormat> tool = ToolFormat.of(text);
        if (tool.isPresent()) {
            remarks.toolFormat();
            return tool.get().outline(text, remarks);
        }
        return PrecClauses.around(text, remarks, rest -> LooseTextReader.outline(rest, attempt, remarks));
    }

    private static @Nullable Lesson lesson(String text, ReadingAttempt attempt, Remarks remarks) {
        if (text.length() > MOST_CHARACTERS) {
            remarks.error(Span.at(0), "The grammar is larger than 1 MB, which is the most that Descent reads.");
            return null;
        }
        Outline outline = outline(text, attempt, remarks);
        List<Outline.Draft> drafts = outline.drafts();
        SymbolTable symbolTable = new SymbolTable(drafts, remarks);
        DirectiveReader directives = new DirectiveReader(text, outline, symbolTable, remarks);
        if (drafts.isEmpty() && !directives.tokenLines().isEmpty() && remarks.isSilent() && !remarks.isToolFormat()) {
            Lesson lesson = TokensAlone.lesson(directives, Span.at(text.length()));
            ShadowedTokens.report(text, lesson, directives.tokenLines(), remarks);
            return lesson;
        }
        if (drafts.isEmpty()) {
            if (!remarks.hasErrors()) {
                remarks.error(Span.at(0), "There is no rule yet. Write one such as S -> a S | b.");
            }
            return null;
        }

        Nonterminal start =
                directives.start().orElse(new Nonterminal(drafts.get(0).head().text()));
        Dialect dialect = outline.dialect();
        new TypoWarnings(drafts, directives.tokenNames(), dialect, remarks).report();
        List<Rule> rules = directives.withPrec(drafts.stream()
                .map(draft -> RuleReader.read(draft, dialect, symbolTable, remarks))
                .toList());
        List<ErrorRule> errorRules = directives.errors().stream()
                .map(error ->
                        new ErrorRule(error.label(), RuleReader.read(error.rule(), dialect, symbolTable, remarks)))
                .toList();
        errorRules.stream()
                .flatMap(error -> error.rule().alternatives().stream())
                .flatMap(alternative -> alternative.terms().stream())
                .filter(Term.Group.class::isInstance)
                .forEach(group -> remarks.error(
                        group.span(), "An error production cannot hold EBNF. Give this part a rule of its own."));
        List<NodeName> nodeNames = directives.nodes().stream()
                .flatMap(node -> NodeNames.find(
                        node.label(), RuleReader.read(node.rule(), dialect, symbolTable, remarks), rules, remarks)
                        .stream())
                .toList();
        if (remarks.hasErrors()) {
            return null;
        }
        Grammar grammar = EbnfToBnf.of(rules, start);
        if (grammar.productions().size() > Grammar.MOST_PRODUCTIONS) {
            remarks.error(
                    grammar.productions().get(Grammar.MOST_PRODUCTIONS).spans().get(0),
                    "The grammar has more than " + Prose.count(Grammar.MOST_PRODUCTIONS, "production")
                            + ", which is the most that Descent reads.");
            return null;
        }
        Lesson lesson = directives.lesson(rules, errorRules, nodeNames, grammar);
        DuplicateAlternatives.report(rules, remarks);
        ShadowedTokens.report(text, lesson, directives.tokenLines(), remarks);
        if (directives.start().isEmpty()) {
            StartSymbolGuess.offer(lesson, remarks);
            StartSymbolGuess.doubt(lesson, remarks);
        }
        SuspiciousTerminals.weigh(text, rules, Guesses.statesItself(outline.directives()), remarks);
        new UselessRulesScore(lesson, remarks)
                .weigh(outline.directives().stream()
                        .anyMatch(line -> Set.of("%start", "%title").contains(line.name())));
        return lesson;
    }
}
