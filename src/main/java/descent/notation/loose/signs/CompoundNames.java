package descent.notation.loose.signs;

import descent.grammar.Terminal;
import descent.lexer.CustomaryTokens;
import descent.notation.loose.clues.Arrows;
import descent.notation.loose.clues.TokenNameHints;
import descent.notation.outline.Outline;
import descent.notation.outline.SourceLine;
import descent.notation.outline.Word;
import descent.notation.remarks.Remarks;
import descent.source.Span;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Joins the parts of one name: several words, or words with dots and other signs between them. */
public final class CompoundNames {
    private static final Pattern TWO_WORDS = Pattern.compile("\\s*+\\p{L}++ \\p{L}");
    private static final int MOST_PHRASES = 200;

    private CompoundNames() {}

    /** A left side of several words is one name, if a right side has the same words. It gets underscores. */
    public static List<SourceLine> joinPhrases(List<SourceLine> lines, Arrows arrows, Remarks remarks) {
        if (lines.stream().noneMatch(line -> TWO_WORDS.matcher(line.text()).lookingAt())) {
            return lines;
        }
        Pattern opening =
                Pattern.compile("\\s*+(\\p{L}{2,30}+(?: \\p{L}{2,30}+){1,3}+)\\s*+(?:" + arrows.pattern() + ")");
        Map<String, Span> phrases = new LinkedHashMap<>();
        StringBuilder bodies = new StringBuilder();
        Pattern arrow = Pattern.compile(arrows.pattern() + "|\\|");
        for (SourceLine line : lines) {
            Matcher phrase = opening.matcher(line.masked());
            if (phrase.lookingAt() && phrases.size() < MOST_PHRASES) {
                phrases.putIfAbsent(phrase.group(1), line.span(phrase.start(1), phrase.end(1)));
            }
            Matcher sign = arrow.matcher(line.masked());
            bodies.append(sign.find() ? line.masked().substring(sign.end()) : "")
                    .append('\n');
        }
        long used = phrases.keySet().stream()
                .filter(phrase -> bodies.indexOf(phrase) >= 0)
                .count();
        if (used == 0 || used * 2 < phrases.size()) {
            return lines;
        }
        remarks.foreign();
        remarks.note(
                phrases.values().iterator().next(), "Names of several words are read as one, with _ for each space.");
        Pattern any = Pattern.compile("\\b(?:"
                + Arrows.either(phrases.keySet().stream()
                        .sorted(Comparator.comparing(phrase -> -phrase.length()))
                        .toList())
                + ")\\b");
        return lines.stream()
                .map(line -> line.replace(any, phrase -> phrase.replace(' ', '_')))
                .toList();
    }

    /** {@code System.out.println}, {@code #define}, {@code KEYWORD:IF} and {@code 2.5} are one terminal each, unless a part is a symbol by itself. */
    public static void joinDotted(List<Outline.Draft> drafts, Set<String> defined, Remarks remarks) {
        Predicate<Word> isPart = word -> word.is(Word.Kind.NAME)
                && !word.text().startsWith("<")
                && !defined.contains(word.text())
                && !CustomaryTokens.knows(Terminal.of(word.text()))
                && (word.text().length() > 1 || Character.isDigit(word.text().charAt(0)));
        for (Outline.Draft draft : drafts) {
            List<Word> body = List.copyOf(draft.body());
            draft.body().clear();
            for (int i = 0; i < body.size(); i++) {
                boolean isPrefixed = body.get(i).isSign("#@")
                        && i + 1 < body.size()
                        && body.get(i + 1).touching()
                        && (TokenNameHints.isInCapitals(body.get(i + 1).text())
                                ? body.get(i + 1).text().length() > 2
                                        && !defined.contains(body.get(i + 1).text())
                                        && !TokenNameHints.suggestsToken(
                                                body.get(i + 1).text())
                                : body.get(i + 1).text().length() > 3 && isPart.test(body.get(i + 1)));
                int end = isPrefixed ? i + 1 : isBetweenDots(body, i, defined) ? i + 2 : i;
                while (isPart.test(body.get(i))
                        && end + 2 < body.size()
                        && body.get(end + 1)
                                .isSign(TokenNameHints.isInCapitals(body.get(i).text()) ? ".:" : ".")
                        && body.get(end + 1).touching()
                        && body.get(end + 2).touching()
                        && (isPart.test(body.get(end + 2)) || body.get(i).isBare("KEYWORD"))) {
                    end += 2;
                }
                Word word = body.get(i);
                if (end > i) {
                    word = new Word(
                            Word.Kind.NAME,
                            body.subList(i, end + 1).stream().map(Word::text).collect(Collectors.joining()),
                            word.span().through(body.get(end).span()),
                            word.touching());
                    remarks.foreign();
                }
                draft.body().add(word);
                i = end;
            }
        }
    }

    /** As Fortran's {@code .EQ.} is. */
    private static boolean isBetweenDots(List<Word> body, int at, Set<String> defined) {
        return at + 2 < body.size()
                && body.get(at).isSign(".")
                && !body.get(at).touching()
                && body.get(at + 1).touching()
                && body.get(at + 1).text().matches("[A-Za-z]{1,5}")
                && !defined.contains(body.get(at + 1).text())
                && body.get(at + 2).isSign(".")
                && body.get(at + 2).touching();
    }
}
