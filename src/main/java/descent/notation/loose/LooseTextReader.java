package descent.notation.loose;

import descent.notation.loose.cleanup.AngleOptions;
import descent.notation.loose.cleanup.ArrowlessRules;
import descent.notation.loose.cleanup.CommentStripper;
import descent.notation.loose.cleanup.LoneQuotes;
import descent.notation.loose.cleanup.MixedArrows;
import descent.notation.loose.cleanup.NamesWithSpaces;
import descent.notation.loose.cleanup.PasteCleanup;
import descent.notation.loose.cleanup.RulesOnOneLine;
import descent.notation.loose.clues.Arrows;
import descent.notation.loose.clues.GluedSymbols;
import descent.notation.loose.clues.Guesses;
import descent.notation.loose.clues.QuotedSigns;
import descent.notation.loose.clues.RuleLine;
import descent.notation.loose.clues.StartSymbolGuess;
import descent.notation.loose.layout.RuleBoundaries;
import descent.notation.loose.layout.RuleLineReader;
import descent.notation.loose.layout.RuleTerminator;
import descent.notation.loose.layout.SkippedLines;
import descent.notation.loose.signs.AlternativeSeparators;
import descent.notation.loose.signs.BarTerminals;
import descent.notation.loose.signs.CompoundNames;
import descent.notation.loose.signs.EbnfEvidence;
import descent.notation.loose.signs.EmptySpellings;
import descent.notation.loose.signs.IsoEbnf;
import descent.notation.loose.signs.MultiTokenLiterals;
import descent.notation.loose.signs.NameVariants;
import descent.notation.loose.signs.Ranges;
import descent.notation.loose.signs.RedundantSigns;
import descent.notation.loose.signs.SemanticActions;
import descent.notation.loose.signs.TerminalsNamedLikeRules;
import descent.notation.loose.tokens.InlinePatterns;
import descent.notation.loose.tokens.PatternDefinitions;
import descent.notation.loose.tokens.TokenExtraction;
import descent.notation.outline.Dialect;
import descent.notation.outline.Outline;
import descent.notation.outline.SourceLine;
import descent.notation.outline.Word;
import descent.notation.own.DirectiveSplitter;
import descent.notation.remarks.ReadingAttempt;
import descent.notation.remarks.Remarks;
import descent.source.LineIndex;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Outlines a grammar as people write it. Each step answers one question and states its guess. Where the question is close,
 * it also proposes the other answer, which {@code BestReadingSearch} then tries.
 */
public final class LooseTextReader {
    private LooseTextReader() {}

    public static Outline outline(String text, ReadingAttempt attempt, Remarks remarks) {
        DirectiveSplitter splitter = new DirectiveSplitter(text, remarks);
        Guesses guesses = new Guesses(text, splitter.directives(), attempt, remarks);
        List<SourceLine> plain =
                CommentStripper.strip(PasteCleanup.repair(splitter.lines(), guesses), guesses, remarks);
        List<SourceLine> lines =
                MixedArrows.mend(ArrowlessRules.addArrows(LoneQuotes.quote(plain, guesses), guesses), guesses);
        Arrows arrows = Arrows.infer(lines, guesses, remarks);
        List<SourceLine> named = NamesWithSpaces.join(IsoEbnf.joinNames(lines, arrows, guesses), arrows, guesses);
        List<SourceLine> joined = CompoundNames.joinPhrases(named, arrows, remarks);
        List<RuleLine> rows = RuleLineReader.of(
                AngleOptions.rewrite(RulesOnOneLine.split(joined, guesses), arrows, guesses), arrows, guesses);
        RuleBoundaries boundaries = new RuleBoundaries(text, rows, guesses, remarks);
        List<Outline.Draft> drafts = boundaries.drafts();
        new SkippedLines(text, drafts, arrows, guesses, remarks).report(boundaries.strays(), boundaries.setAside());
        if (drafts.isEmpty()) {
            return new Outline(drafts, splitter.directives(), List.of(), Dialect.PLAIN);
        }

        Set<String> tokens = new HashSet<>(splitter.subjectsOf("%token"));
        Set<String> defined = new HashSet<>(Outline.heads(drafts));
        defined.addAll(tokens);
        Optional<String> start = splitter.subjectsOf("%start").stream().findFirst();
        NameVariants.matchAngles(drafts, remarks);
        NameVariants.match(drafts, defined, guesses);
        RedundantSigns.dropArrowTails(drafts, guesses);
        SemanticActions.drop(text, drafts, guesses, remarks);
        Map<String, PatternDefinitions.Definition> definitions =
                PatternDefinitions.extract(drafts, boundaries::written, guesses, remarks);
        List<Outline.Declaration> inline = InlinePatterns.extract(text, drafts, defined, guesses);
        Dialect dialect = dialect(text, drafts, defined, guesses, remarks);
        List<Outline.Declaration> declarations = new ArrayList<>(
                new TokenExtraction(text, drafts, dialect, definitions, guesses, remarks).extract(start, tokens));
        declarations.addAll(inline);
        MultiTokenLiterals.split(drafts, defined, dialect, guesses, remarks);
        if (start.isEmpty() && !guesses.isLesson()) {
            Optional<Word> likely = StartSymbolGuess.infer(drafts, boundaries.strays(), remarks);
            likely.map(Outline.Declaration.Start::new).ifPresent(declarations::add);
            start = likely.map(Word::text);
        }
        RedundantSigns.dropEndMarkers(
                drafts, start.orElse(drafts.get(0).head().text()), dialect, defined::contains, guesses);
        return new Outline(drafts, splitter.directives(), declarations, dialect);
    }

    /** Settles what the words of the rules are, and which of them are notation. */
    private static Dialect dialect(
            String text, List<Outline.Draft> drafts, Set<String> defined, Guesses guesses, Remarks remarks) {
        LineIndex lines = new LineIndex(text);
        RedundantSigns.unwrapBodies(drafts, guesses);
        RedundantSigns.dropLeadingBars(drafts, lines, guesses);
        BarTerminals.quote(drafts, guesses);
        RuleTerminator.dropFromOwnLines(drafts, lines, guesses);
        RuleTerminator.dropStrays(drafts, guesses);
        QuotedSigns.dropLabels(drafts, defined, guesses);
        Ranges.expand(drafts, guesses);
        if (!GluedSymbols.split(drafts, defined, guesses, remarks) && !guesses.isLesson()) {
            CompoundNames.joinDotted(drafts, defined, remarks);
            AlternativeSeparators.expandOneOf(drafts, remarks);
        }
        AlternativeSeparators.readSlashes(drafts, guesses, remarks);
        IsoEbnf.dropCommas(drafts, guesses, remarks);
        RedundantSigns.unwrapEmpty(drafts, guesses, remarks);
        Set<String> empty = EmptySpellings.infer(drafts, defined, guesses);
        String operators = new EbnfEvidence(drafts, guesses, remarks).operators();
        if (!guesses.isLesson()) {
            TerminalsNamedLikeRules.quoteLetters(drafts, remarks);
            TerminalsNamedLikeRules.quoteOwnKeywords(drafts, remarks);
        }
        return new Dialect(operators, empty);
    }
}
