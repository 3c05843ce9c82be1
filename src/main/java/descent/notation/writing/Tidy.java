package descent.notation.writing;

import descent.grammar.Lesson;
import descent.grammar.Lexicon;
import descent.grammar.Nonterminal;
import descent.grammar.Rule;
import descent.grammar.Symbol;
import descent.notation.LessonReader;
import descent.notation.loose.clues.Guesses;
import descent.notation.outline.Outline;
import descent.notation.outline.Quoting;
import descent.notation.outline.Word;
import descent.notation.remarks.NotationQuestion;
import descent.notation.remarks.Reading;
import descent.notation.remarks.Remarks;
import descent.notation.tools.ToolFormat;
import descent.source.Diagnostic;
import descent.source.RefusalException;
import descent.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Rewrites a text in Descent's own notation. Directives and comments stay in their order, and skipped lines become comments. */
public final class Tidy {
    /** What is written for a stretch of the old text. A rule is written later, once the quoting is chosen. */
    private record Piece(Span span, String text, List<Rule> rules) {}

    private final String source;
    private final Lesson lesson;
    private final List<Piece> pieces = new ArrayList<>();

    private Tidy(String source, Reading reading) {
        this.source = source;
        lesson = reading.lesson().orElseThrow();
        Remarks remarks = new Remarks();
        Outline outline = LessonReader.outline(source, remarks);
        if (ToolFormat.of(source).isPresent()) {
            remarks.finish(null).diagnostics().stream()
                    .filter(loss -> loss.span().start() > 0)
                    .map(Diagnostic::message)
                    .distinct()
                    .forEach(loss -> add(Span.at(0), "// " + loss));
        }
        for (Span comment : remarks.comments()) {
            if (!comment.of(source).isBlank()) {
                add(comment, "// " + comment.of(source).strip());
            }
        }
        outline.directives().stream()
                .filter(line -> NotationQuestion.of(line.name()).isEmpty())
                .forEach(line -> add(line.span(), directive(line)));
        declare(outline.declarations());
        for (int i = 0; i < outline.drafts().size(); i++) {
            pieces.add(new Piece(
                    outline.drafts().get(i).span(),
                    "",
                    new ArrayList<>(List.of(lesson.rules().get(i)))));
        }
        pieces.sort(Comparator.comparingInt(piece -> piece.span().start()));
        joinNeighbours();
    }

    public static String of(String text) throws RefusalException {
        Reading reading = LessonReader.read(text);
        if (reading.lesson().isEmpty()) {
            throw new RefusalException("The grammar must be readable before it can be tidied.");
        }
        Tidy tidy = new Tidy(text, reading);
        return faithful(tidy.lesson, tidy.lesson.inputs(), tidy::write)
                .orElseThrow(() -> new RefusalException(
                        "The tidied text would not read back as the same grammar, so it is left as it is."));
    }

    /** Present for another tool's file. One that cannot be converted is best left as it is, so that its faults can be seen in their places. */
    public static Optional<String> ofToolFormat(String text) {
        try {
            return ToolFormat.of(text).isPresent() ? Optional.of(of(text)) : Optional.empty();
        } catch (RefusalException broken) {
            return Optional.empty();
        }
    }

    /** Only the rules with their precedence, and the start symbol if they do not show it. */
    public static String rulesOf(Lesson lesson) {
        Nonterminal start = lesson.grammar().start();
        Function<Function<Symbol, String>, String> writer =
                spelling -> (start.equals(lesson.rules().get(0).head()) ? "" : "%start " + start + "\n")
                        + lesson.precedence().levels().stream()
                                .map(level -> RuleWriter.level(level) + "\n")
                                .collect(Collectors.joining())
                        + lesson.rules().stream()
                                .map(rule -> RuleWriter.rule(
                                                rule.head(), "->", RuleWriter.bodies(rule.alternatives(), spelling))
                                        + "\n")
                                .collect(Collectors.joining());
        return faithful(lesson, List.of(), writer).orElseGet(() -> writer.apply(Symbol::name));
    }

    /** The result is read back, with ever more quotes and directives until it gives the same grammar with no guess. */
    private static Optional<String> faithful(
            Lesson lesson, List<String> inputs, Function<Function<Symbol, String>, String> writer) {
        Lexicon lexicon = lesson.lexicon();
        List<Function<Symbol, String>> spellings = new ArrayList<>();
        if (!lesson.grammar().hasHelpers()) {
            // One character has no customary meaning to gain by losing its quotes.
            spellings.add(
                    symbol -> symbol.name().length() == 1 ? symbol.name() : Quoting.AS_WRITTEN.spell(symbol, lexicon));
        }
        Stream.of(Quoting.SIGNS, Quoting.ALL)
                .forEach(quoting -> spellings.add(symbol -> quoting.spell(symbol, lexicon)));
        for (String settled : List.of("", "%ebnf on\n", "%ebnf on\n%compact off\n%endmarker off\n%markup off\n")) {
            for (Function<Symbol, String> spelling : spellings) {
                String result = settled + writer.apply(spelling);
                if (isFaithful(LessonReader.read(result), lesson, inputs)) {
                    return Optional.of(result);
                }
            }
        }
        return Optional.empty();
    }

    private static boolean isFaithful(Reading reading, Lesson lesson, List<String> inputs) {
        return !reading.isForeign()
                && reading.diagnostics().stream()
                        .flatMap(note -> note.fixes().stream())
                        .noneMatch(Guesses::isOverride)
                && reading.lesson()
                        .filter(read -> read.grammar()
                                        .productions()
                                        .equals(lesson.grammar().productions())
                                && read.grammar()
                                        .start()
                                        .equals(lesson.grammar().start())
                                && grouping(read).equals(grouping(lesson))
                                && read.inputs().equals(inputs))
                        .isPresent();
    }

    /** The levels and each {@code %prec}, without their places in the text. */
    private static List<String> grouping(Lesson lesson) {
        return Stream.concat(
                        lesson.precedence().levels().stream().map(RuleWriter::level),
                        lesson.rules().stream()
                                .flatMap(rule -> rule.alternatives().stream())
                                .map(alternative -> RuleWriter.prec(alternative.prec())))
                .toList();
    }

    private void add(Span span, String text) {
        pieces.add(new Piece(span, text, List.of()));
    }

    private String directive(Outline.Directive line) {
        return line.isBlock()
                ? InputDirectiveWriter.of(line.name(), line.argument().of(source))
                : (line.name() + " " + line.argument().of(source)).strip();
    }

    /** The order of the tokens settles ties, so one that the reader moved up is written where it now belongs. */
    private void declare(List<Outline.Declaration> declarations) {
        int first = pieces.size();
        Span nextToken = Span.at(source.length());
        for (int i = declarations.size() - 1; i >= 0; i--) {
            Outline.Declaration declaration = declarations.get(i);
            if (declaration instanceof Outline.Declaration.Start start) {
                add(
                        Span.at(start.name().span().start()),
                        "%start " + start.name().text());
            } else if (declaration instanceof Outline.Declaration.Token token) {
                Word name = token.name();
                nextToken = name.span().start() < nextToken.start() ? name.span() : Span.at(nextToken.start());
                add(
                        nextToken,
                        "%token " + (name.isBare() ? name.text() : Quoting.of(name.text())) + " "
                                + matcher(token.matcher()));
            } else if (declaration instanceof Outline.Declaration.Skip skip) {
                add(skip.pattern().span(), "%skip " + matcher(skip.pattern()));
            } else if (declaration instanceof Outline.Declaration.AnyCase any) {
                int firstRule = lesson.rules().get(0).headSpan().start();
                add(Span.at(Math.min(firstRule, any.span().start())), "%keywords any-case");
            }
        }
        Collections.reverse(pieces.subList(first, pieces.size()));
        if (declarations.stream().anyMatch(Outline.Declaration.Level.class::isInstance)) {
            lesson.precedence().levels().forEach(level -> add(level.span(), RuleWriter.level(level)));
        }
    }

    private static String matcher(Word word) {
        return word.is(Word.Kind.PATTERN)
                ? "/" + word.text().replaceAll("(?<!\\\\)((?:\\\\\\\\)*)/", "$1\\\\/") + "/"
                : Quoting.of(word.text());
    }

    /** Rules for one nonterminal that follow each other become one. */
    private void joinNeighbours() {
        List<Piece> apart = List.copyOf(pieces);
        pieces.clear();
        for (Piece piece : apart) {
            Piece last = pieces.isEmpty() ? piece : pieces.get(pieces.size() - 1);
            if (!pieces.isEmpty()
                    && !last.rules().isEmpty()
                    && !piece.rules().isEmpty()
                    && last.rules().get(0).head().equals(piece.rules().get(0).head())) {
                last.rules().addAll(piece.rules());
                pieces.set(pieces.size() - 1, new Piece(last.span().through(piece.span()), "", last.rules()));
            } else {
                pieces.add(piece);
            }
        }
    }

    /** A comment that shared its line keeps doing so. An empty line is kept only where one kind of piece gives way to another. */
    private String write(Function<Symbol, String> spelling) {
        StringBuilder text = new StringBuilder();
        Piece last = null;
        for (Piece piece : pieces) {
            if (last != null) {
                String between = source.substring(
                        Math.min(last.span().end(), piece.span().start()),
                        piece.span().start());
                boolean isComment = piece.text().startsWith("//");
                if (isComment && !last.text().startsWith("//") && !between.isEmpty() && !between.contains("\n")) {
                    text.append("  ");
                } else {
                    boolean changesKind = !last.text().regionMatches(0, piece.text(), 0, 1)
                            && !(last.text().isEmpty() && piece.text().isEmpty());
                    text.append(changesKind && between.lines().skip(1).anyMatch(String::isEmpty) ? "\n\n" : "\n");
                }
            }
            text.append(
                    piece.rules().isEmpty()
                            ? piece.text()
                            : RuleWriter.rule(
                                    piece.rules().get(0).head(),
                                    "->",
                                    RuleWriter.bodies(
                                            piece.rules().stream()
                                                    .flatMap(rule -> rule.alternatives().stream())
                                                    .toList(),
                                            spelling)));
            last = piece;
        }
        return text.append('\n').toString();
    }
}
