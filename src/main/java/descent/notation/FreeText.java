package descent.notation;

import descent.source.Lines;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Outlines a grammar as people write it. Each step settles one question for the whole file, and states its guess. */
final class FreeText {
    private FreeText() {}

    static Outline outline(String text, Remarks remarks) {
        Sheet sheet = new Sheet(text, remarks);
        Guesses guesses = new Guesses(text, sheet.directives(), remarks);
        List<Passage> lines = Comments.strip(Damage.repair(sheet.lines(), guesses), guesses, remarks);
        Arrows arrows = Arrows.infer(lines, guesses);
        List<Row> rows = Rows.of(IsoEbnf.joinNames(lines, arrows, guesses), arrows, guesses);
        Layout layout = new Layout(rows, guesses, remarks);
        List<Outline.Draft> drafts = layout.drafts();
        Strays.report(text, layout.strays(), drafts, guesses, remarks);
        List<Outline.Declaration> declarations = TokenDefinitions.extract(text, drafts, guesses);
        if (drafts.isEmpty()) {
            return new Outline(drafts, sheet.directives(), declarations, Dialect.PLAIN);
        }

        Set<String> defined = new HashSet<>(Outline.heads(drafts));
        defined.addAll(sheet.subjectsOf("%token"));
        declarations.forEach(declaration ->
                defined.add(((Outline.Declaration.Token) declaration).name().text()));
        String start = sheet.subjectsOf("%start").stream()
                .findFirst()
                .orElse(drafts.get(0).head().text());
        Habits.dropLeadingBars(drafts, new Lines(text), guesses);
        Ranges.expand(drafts, guesses);
        Compact.split(drafts, defined, guesses);
        IsoEbnf.dropCommas(drafts, guesses, remarks);
        Set<String> empty = EmptySpellings.infer(drafts, defined, guesses);
        Habits.dropEndMarkers(drafts, start, name -> defined.contains(name) || empty.contains(name), guesses);
        String operators = guesses.answer(Question.EBNF)
                .map(answer -> answer.equals("on") ? Dialect.OPENERS + Dialect.CLOSERS + Dialect.POSTFIX : "")
                .orElseGet(() -> new EbnfEvidence(drafts, guesses, remarks).operators());
        return new Outline(drafts, sheet.directives(), declarations, new Dialect(operators, empty));
    }
}
