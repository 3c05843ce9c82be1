package descent.picture;

import descent.grammar.Grammar;
import descent.grammar.Production;
import descent.parser.ParserDefinition;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Link;
import descent.picture.drawing.StyledText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/** The productions with their numbers, for the views that put a number in a production's place. */
public final class NumberedProductions {
    private final Grammar grammar;
    private final StyledSpelling spelling;
    private final Map<List<Object>, Production> byShape = new HashMap<>();

    public NumberedProductions(Grammar grammar, StyledSpelling spelling) {
        this.grammar = grammar;
        this.spelling = spelling;
        grammar.productions().forEach(production -> byShape.putIfAbsent(shape(production), production));
    }

    /** Those that the PDA runs on. If they are the written ones in another order, they keep the written numbers. */
    public static NumberedProductions ofRun(ParserDefinition parser, StyledSpelling spelling) {
        NumberedProductions written = new NumberedProductions(parser.asWritten().grammar(), spelling);
        return parser.grammar().productions().stream()
                        .allMatch(production -> written.listed(production).isPresent())
                ? written
                : new NumberedProductions(parser.grammar(), spelling);
    }

    public StyledSpelling spelling() {
        return spelling;
    }

    /** From 1. An error production is no part of the grammar, and is spelt out. */
    public StyledText number(Production production) {
        return listed(production)
                .map(known -> StyledText.code(Integer.toString(known.index() + 1)))
                .orElseGet(() -> spelling.production(production, spelling::symbol));
    }

    /** The number to stand before a production, padded so that a list lines up. */
    public StyledText label(Production production) {
        String format = "%" + Integer.toString(grammar.productions().size()).length() + "d ";
        return listed(production)
                .map(known -> StyledText.code(String.format(Locale.ROOT, format, known.index() + 1), Ink.MUTED))
                .orElse(StyledText.EMPTY);
    }

    public StyledText line(Production production) {
        return label(production).then(spelling.production(production, spelling::symbol));
    }

    /** All of them, with those lit that a step uses. */
    public View all(IntFunction<List<Production>> used) {
        List<ParagraphsView.Note> notes = grammar.productions().stream()
                .map(production -> ParagraphsView.Note.of(line(production)).linked(Link.about(production.head())))
                .toList();
        return ParagraphsView.upTo(notes, "Production", step -> {
            List<ParagraphsView.Note> lit = new ArrayList<>(notes);
            used.apply(step).stream()
                    .flatMap(production -> listed(production).stream())
                    .forEach(known ->
                            lit.set(known.index(), notes.get(known.index()).lit(true)));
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

    /** An alternative that is written twice has two numbers, so its own place is tried first. */
    private Optional<Production> listed(Production production) {
        List<Production> all = grammar.productions();
        return production.index() < all.size()
                        && shape(all.get(production.index())).equals(shape(production))
                ? Optional.of(all.get(production.index()))
                : Optional.ofNullable(byShape.get(shape(production)));
    }

    private static List<Object> shape(Production production) {
        return List.of(production.head(), production.body());
    }
}
