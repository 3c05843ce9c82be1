package descent.notation;

import descent.source.Lines;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Outlines a grammar as people write it. Each step answers one question and states its guess. Where the question is close,
 * it also proposes the other answer, which {@link Weighing} then tries.
 */
final class FreeText {
    private FreeText() {}

    static Outline outline(String text, Trial trial, Remarks remarks) {
        Sheet sheet = new Sheet(text, remarks);
        Guesses guesses = new Guesses(text, sheet.directives(), trial, remarks);
        List<Passage> plain = Comments.strip(Damage.repair(sheet.lines(), guesses), guesses, remarks);
        List<Passage> lines = OddArrows.mend(Columns.addArrows(LoneQuotes.quote(plain, guesses), guesses), guesses);
        Arrows arrows = Arrows.infer(lines, guesses, remarks);
        List<Passage> named = BrokenNames.join(IsoEbnf.joinNames(lines, arrows, guesses), arrows, guesses);
        List<Passage> joined = NameHabits.joinPhrases(named, arrows, remarks);
        List<Row> rows =
                Rows.of(AngleOptions.rewrite(SharedLines.split(joined, guesses), arrows, guesses), arrows, guesses);
        Layout layout = new Layout(text, rows, guesses, remarks);
        List<Outline.Draft> drafts = layout.drafts();
        new Strays(text, drafts, arrows, guesses, remarks).report(layout.strays(), layout.setAside());
        if (drafts.isEmpty()) {
            return new Outline(drafts, sheet.directives(), List.of(), Dialect.PLAIN);
        }

        Set<String> tokens = new HashSet<>(sheet.subjectsOf("%token"));
        Set<String> defined = new HashSet<>(Outline.heads(drafts));
        defined.addAll(tokens);
        Optional<String> start = sheet.subjectsOf("%start").stream().findFirst();
        NameHabits.matchAngles(drafts, remarks);
        NameVariants.match(drafts, defined, guesses);
        Habits.dropArrowTails(drafts, guesses);
        Actions.drop(text, drafts, guesses, remarks);
        Map<String, TokenDefinitions.Definition> definitions =
                TokenDefinitions.extract(drafts, layout::written, guesses, remarks);
        List<Outline.Declaration> inline = InlinePatterns.extract(text, drafts, defined, guesses);
        Dialect dialect = dialect(text, drafts, defined, guesses, remarks);
        List<Outline.Declaration> declarations = new ArrayList<>(
                new TokenRules(text, drafts, dialect, definitions, guesses, remarks).extract(start, tokens));
        declarations.addAll(inline);
        Literals.split(drafts, defined, dialect, guesses, remarks);
        if (start.isEmpty() && !guesses.isLesson()) {
            Optional<Word> likely = LikelyStart.infer(drafts, layout.strays(), remarks);
            likely.map(Outline.Declaration.Start::new).ifPresent(declarations::add);
            start = likely.map(Word::text);
        }
        Habits.dropEndMarkers(
                drafts,
                start.orElse(drafts.get(0).head().text()),
                name -> defined.contains(name) || dialect.empty().contains(name),
                guesses);
        return new Outline(drafts, sheet.directives(), declarations, dialect);
    }

    /** Settles what the words of the rules are, and which of them are notation. */
    private static Dialect dialect(
            String text, List<Outline.Draft> drafts, Set<String> defined, Guesses guesses, Remarks remarks) {
        Lines lines = new Lines(text);
        Habits.unwrapBodies(drafts, guesses);
        Habits.dropLeadingBars(drafts, lines, guesses);
        BarTerminals.quote(drafts, guesses);
        Terminator.dropFromOwnLines(drafts, lines, guesses);
        Terminator.dropStrays(drafts, guesses);
        QuotedHabits.dropLabels(drafts, defined, guesses);
        Ranges.expand(drafts, guesses);
        if (!Compact.split(drafts, defined, guesses, remarks) && !guesses.isLesson()) {
            NameHabits.joinDotted(drafts, defined, remarks);
            Habits.expandOneOf(drafts, remarks);
        }
        Habits.readSlashes(drafts, guesses, remarks);
        IsoEbnf.dropCommas(drafts, guesses, remarks);
        Habits.unwrapEmpty(drafts, guesses, remarks);
        Set<String> empty = EmptySpellings.infer(drafts, defined, guesses);
        String operators = new EbnfEvidence(drafts, guesses, remarks).operators();
        if (!guesses.isLesson()) {
            NameHabits.quoteLetters(drafts, remarks);
            NameHabits.quoteOwnKeywords(drafts, remarks);
        }
        return new Dialect(operators, empty);
    }
}
