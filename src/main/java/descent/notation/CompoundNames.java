package descent.notation;

import descent.grammar.Terminal;
import descent.lexer.CustomaryTokens;
import descent.source.Span;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads a word by what the rest of the file shows it to be, where its spelling alone would mislead. */
final class CompoundNames {
    private static final Pattern TWO_WORDS = Pattern.compile("\\s*+\\p{L}++ \\p{L}");
    private static final int MOST_PHRASES = 200;
    private static final int MANY_LETTERS = 20;

    private CompoundNames() {}

    /** A left side of several words is one name, if a right side has the same words. It gets underscores. */
    static List<SourceLine> joinPhrases(List<SourceLine> lines, Arrows arrows, Remarks remarks) {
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
    static void joinDotted(List<Outline.Draft> drafts, Set<String> defined, Remarks remarks) {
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

    /** Some write a name in angle brackets where it is used and without them on the left, or the other way round. */
    static void matchAngles(List<Outline.Draft> drafts, Remarks remarks) {
        Set<String> heads = Outline.heads(drafts);
        RuleReferences references = RuleReferences.of(drafts);
        Map<String, String> meant = new HashMap<>();
        for (String head : heads) {
            String other = head.startsWith("<") ? head.substring(1, head.length() - 1) : "<" + head + ">";
            if (!references.isUsed(head) && references.isUsed(other) && !heads.contains(other)) {
                meant.put(other, head);
            }
        }
        if (meant.size() < 2 || meant.size() * 2 < heads.size()) {
            return;
        }
        remarks.foreign();
        remarks.note(drafts.get(0).head().span(), "A name is read as the same with and without its angle brackets.");
        for (Outline.Draft draft : drafts) {
            draft.body()
                    .replaceAll(word -> word.is(Word.Kind.NAME) && meant.containsKey(word.text())
                            ? new Word(
                                    Word.Kind.NAME,
                                    Objects.requireNonNull(meant.get(word.text())),
                                    word.span(),
                                    word.touching())
                            : word);
        }
    }

    /** In a list of the alphabet, {@code S} is a letter even if it also has a rule. */
    static void quoteLetters(List<Outline.Draft> drafts, Remarks remarks) {
        Set<String> heads = Outline.heads(drafts);
        for (Outline.Draft draft : drafts) {
            List<List<Word>> letters = Dialect.alternatives(draft.body()).stream()
                    .filter(words -> words.size() == 1 && words.get(0).text().length() == 1)
                    .toList();
            if (letters.stream()
                            .filter(words -> !heads.contains(words.get(0).text()))
                            .count()
                    >= MANY_LETTERS) {
                letters.stream()
                        .filter(words -> words.get(0).isBare()
                                && heads.contains(words.get(0).text()))
                        .forEach(words -> {
                            remarks.foreign();
                            words.set(0, words.get(0).quoted());
                        });
            }
        }
    }

    /** In {@code while -> while ( e ) s} the second word is the keyword: as the rule, it could never begin. */
    static void quoteOwnKeywords(List<Outline.Draft> drafts, Remarks remarks) {
        Map<String, List<Outline.Draft>> rules = drafts.stream()
                .collect(Collectors.groupingBy(draft -> draft.head().text()));
        rules.forEach((name, own) -> {
            boolean isKeyword = (CustomaryTokens.knows(Terminal.of(name)) || StartSymbolGuess.isCustomary(name))
                    && name.length() > 1
                    && own.stream()
                            .flatMap(draft -> Dialect.alternatives(draft.body()).stream())
                            .allMatch(words -> words.size() > 1 && words.get(0).isBare(name));
            if (!isKeyword) {
                return;
            }
            remarks.foreign();
            remarks.note(own.get(0).body().get(0).span(), name + " is read as a keyword at the start of its own rule.");
            own.forEach(draft -> Dialect.alternatives(draft.body())
                    .forEach(words -> words.set(0, words.get(0).quoted())));
        });
    }
}
