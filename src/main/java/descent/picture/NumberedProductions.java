package descent.picture;

import descent.grammar.Grammar;
import descent.grammar.Production;
import descent.picture.drawing.Link;
import descent.picture.drawing.StyledText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;

/** The productions with their numbers, for the views that put a number in a production's place. */
public record NumberedProductions(Grammar grammar, StyledSpelling spelling) {
    /** Padded, so that a list of them lines up. */
    public StyledText line(Production production) {
        return (isListed(production) ? StyledSpelling.label(production, grammar) : StyledText.EMPTY)
                .then(spelling.production(production, spelling::symbol));
    }

    /** An error production is no part of the grammar, and has no number. */
    public boolean isListed(Production production) {
        return production.index() < grammar.productions().size()
                && grammar.productions().get(production.index()).equals(production);
    }

    /** All of them, with those lit that a step uses. */
    public View all(IntFunction<List<Production>> used) {
        List<ParagraphsView.Note> notes = grammar.productions().stream()
                .map(production -> ParagraphsView.Note.of(line(production)).linked(Link.about(production.head())))
                .toList();
        return ParagraphsView.upTo(notes, "Production", step -> {
            List<ParagraphsView.Note> lit = new ArrayList<>(notes);
            used.apply(step).stream()
                    .filter(this::isListed)
                    .forEach(production -> lit.set(
                            production.index(), notes.get(production.index()).lit(true)));
            return lit;
        });
    }

    /** Only those that a step uses, of which there is room for so many. */
    public View inUse(IntFunction<List<Production>> used, int most) {
        List<ParagraphsView.Note> longest = grammar.productions().stream()
                .map(this::line)
                .sorted(Comparator.comparingDouble(line -> -line.width(1)))
                .limit(most)
                .map(ParagraphsView.Note::of)
                .toList();
        return ParagraphsView.upTo(
                longest,
                "Production",
                step -> used.apply(step).stream()
                        .limit(most)
                        .map(this::line)
                        .map(ParagraphsView.Note::of)
                        .toList());
    }
}
