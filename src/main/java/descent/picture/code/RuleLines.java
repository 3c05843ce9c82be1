package descent.picture.code;

import descent.grammar.Alternative;
import descent.grammar.ErrorRule;
import descent.grammar.Lesson;
import descent.grammar.Precedence;
import descent.grammar.Production;
import descent.grammar.Rule;
import descent.grammar.Symbol;
import descent.picture.NumberedProductions;
import descent.picture.StyledSpelling;
import descent.picture.View;
import descent.picture.drawing.Ink;
import descent.picture.drawing.StyledText;
import descent.source.Prose;
import descent.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The written rules set in lines of some width. A line breaks between alternatives where it can, and else between symbols. */
final class RuleLines {
    /** Heads up to this long are padded, so that the arrows line up. */
    private static final int LONGEST_ALIGNED = 9;

    /**
     * Some text, and the places in the grammar's file that light it.
     *
     * @param whole what it is a piece of, where a line breaks inside an alternative
     * @param start where in that it starts
     */
    record Part(StyledText text, Predicate<Span> isLitBy, String whole, int start) {
        Part(StyledText text, Predicate<Span> isLitBy) {
            this(text, isLitBy, text.plain(), 0);
        }

        /** The middle of the gap that is the parser's place, from the start of this piece; none if that is elsewhere. */
        OptionalDouble gapAt(DottedRules.Dotted place) {
            int offset = place.offsetIn(whole).orElse(-1) - start;
            int length = text.plain().length();
            double half = StyledText.SPACE.width(View.TEXT) / 2;
            if (offset == length && start + length == whole.length()) {
                return OptionalDouble.of(text.width(View.TEXT) + half);
            }
            return offset >= 0 && offset < length
                    ? OptionalDouble.of(text.widthTo(offset, View.TEXT) - half)
                    : OptionalDouble.empty();
        }
    }

    /** What stays together: a rule or an alternative. Each part after the first is an alternative. */
    record Block(Symbol subject, Part head, List<Part> bodies) {
        boolean isLitBy(List<Span> spans) {
            return Stream.concat(Stream.of(head), bodies.stream())
                    .anyMatch(part -> spans.stream().anyMatch(part.isLitBy()));
        }

        StyledText whole() {
            return head.text()
                    .then(StyledText.join(BAR, bodies.stream().map(Part::text).toList()));
        }
    }

    /** The parts follow one another. */
    record Line(Block block, boolean isFirst, List<Part> parts) {
        /** Whether it goes on with an alternative from the line above. */
        boolean continues() {
            return !isFirst && parts.get(0).text().plain().isBlank();
        }

        double width() {
            return parts.stream()
                    .mapToDouble(part -> part.text().width(View.TEXT))
                    .sum();
        }
    }

    private static final StyledText BAR = StyledText.code(" | ", Ink.MUTED);

    private RuleLines() {}

    /** A block for each rule, or for each alternative; then one for each error production, and each level of precedence. */
    static List<Block> blocks(Lesson lesson, StyledSpelling spelling, boolean joinsAlternatives, boolean isNumbered) {
        WrittenAlternatives written = new WrittenAlternatives(lesson, spelling);
        int longest = lesson.rules().stream()
                .mapToInt(rule -> rule.head().name().length())
                .filter(length -> length <= LONGEST_ALIGNED)
                .max()
                .orElse(0);
        NumberedProductions numbers = new NumberedProductions(lesson.grammar(), spelling);
        Map<Span, Production> productions = new HashMap<>();
        lesson.grammar()
                .productions()
                .forEach(production -> production.spans().forEach(span -> productions.put(span, production)));
        Map<Object, Block> blocks = new LinkedHashMap<>();
        for (Rule rule : lesson.rules()) {
            StyledText head = StyledText.source(
                    "%s" + " ".repeat(Math.max(0, longest - rule.head().name().length())) + " → ",
                    spelling.symbol(rule.head()));
            for (Alternative alternative : rule.alternatives()) {
                Production production = productions.get(alternative.span());
                StyledText number = isNumbered && production != null ? numbers.label(production) : StyledText.EMPTY;
                StyledText prec = alternative
                        .prec()
                        .map(name -> StyledText.code("  %prec " + Prose.visible(name.name()), Ink.MUTED))
                        .orElse(StyledText.EMPTY);
                blocks.computeIfAbsent(
                                joinsAlternatives ? rule.head() : blocks.size(),
                                unseen -> new Block(
                                        rule.head(),
                                        new Part(number.then(head), rule.headSpan()::equals),
                                        new ArrayList<>()))
                        .bodies()
                        .add(new Part(
                                written.of(alternative).then(prec),
                                span -> alternative.span().equals(span)
                                        || alternative.span().contains(span.start())));
            }
        }
        for (ErrorRule error : lesson.errorRules()) {
            Rule rule = error.rule();
            StyledText head =
                    StyledText.source("%s %s → ", StyledText.code("error", Ink.ERROR), spelling.symbol(rule.head()));
            List<Part> bodies = rule.alternatives().stream()
                    .map(mistake -> new Part(written.of(mistake), mistake.span()::equals))
                    .toList();
            blocks.put(error, new Block(rule.head(), new Part(head, span -> false), bodies));
        }
        for (Precedence.Level level : lesson.precedence().levels()) {
            StyledText label = StyledText.code(
                    "level " + level.number() + ", "
                            + level.associativity().name().toLowerCase(Locale.ROOT) + ": ",
                    Ink.MUTED);
            level.operators().stream()
                    .findFirst()
                    .ifPresent(first -> blocks.put(
                            level,
                            new Block(
                                    first,
                                    new Part(label, level.span()::equals),
                                    List.of(new Part(
                                            spelling.body(List.copyOf(level.operators()), spelling::symbol),
                                            span -> false)))));
        }
        return List.copyOf(blocks.values());
    }

    static List<Line> lines(Block block, double width) {
        double cell = StyledText.SPACE.width(View.TEXT);
        double head = block.head().text().width(View.TEXT);
        // Under a long head the alternatives start further left than the first of them.
        int indent = (int) Math.round(head <= width * 0.4 ? head / cell : 4);
        List<Line> lines = new ArrayList<>(List.of(new Line(block, true, new ArrayList<>(List.of(block.head())))));
        for (int i = 0; i < block.bodies().size(); i++) {
            Part body = block.bodies().get(i);
            Line line = lines.get(lines.size() - 1);
            double needed = body.text().width(View.TEXT);
            if (i > 0 && !line.continues() && line.width() + BAR.width(View.TEXT) + needed <= width + 0.01) {
                line.parts().add(plain(BAR));
            } else if (i > 0 || (head > width * 0.4 && head + needed > width + 0.01)) {
                line = next(
                        lines,
                        i > 0
                                ? StyledText.code(" ".repeat(indent - 3)).then(BAR)
                                : StyledText.code(" ".repeat(indent)));
            }
            List<StyledText> pieces = line.width() + needed <= width + 0.01
                    ? List.of(body.text())
                    : body.text().wrapped(width - (indent + 2) * cell, View.TEXT);
            for (int piece = 0, end = 0; piece < pieces.size(); piece++) {
                int start = body.whole().indexOf(pieces.get(piece).plain(), end);
                end = start + pieces.get(piece).plain().length();
                line = piece == 0 ? line : next(lines, StyledText.code(" ".repeat(indent + 2)));
                line.parts().add(new Part(pieces.get(piece), body.isLitBy(), body.whole(), start));
            }
        }
        return lines;
    }

    private static Line next(List<Line> lines, StyledText start) {
        lines.add(new Line(lines.get(0).block(), false, new ArrayList<>(List.of(plain(start)))));
        return lines.get(lines.size() - 1);
    }

    private static Part plain(StyledText text) {
        return new Part(text, span -> false);
    }
}
