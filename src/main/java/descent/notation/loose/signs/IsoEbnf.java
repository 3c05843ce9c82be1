package descent.notation.loose.signs;

import descent.notation.loose.clues.Arrows;
import descent.notation.loose.clues.Guesses;
import descent.notation.outline.Dialect;
import descent.notation.outline.Outline;
import descent.notation.outline.SourceLine;
import descent.notation.outline.Word;
import descent.notation.remarks.NotationQuestion;
import descent.notation.remarks.Remarks;
import descent.source.Prose;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What ISO 14977 adds to EBNF: commas between symbols, and names of several words. */
public final class IsoEbnf {
    private static final Pattern LONG_NAME = Pattern.compile("\\s*+(\\p{L}\\w*+(?: \\w++){1,6})\\s*+=");
    private static final int MOST_LONG_NAMES = 500;

    /** Among so many commas, one that joins nothing is a slip. */
    private static final int SLIPS_APART = 15;

    private IsoEbnf() {}

    /** Puts underscores into the names of several words. Only commas between the symbols make such names possible. */
    public static List<SourceLine> joinNames(List<SourceLine> lines, Arrows arrows, Guesses guesses) {
        boolean hasCommas = lines.stream().anyMatch(line -> line.masked().contains(","))
                && lines.stream()
                        .anyMatch(line ->
                                line.masked().contains("\"") || line.masked().contains("'"));
        if (arrows.has(":") || !guesses.holds(NotationQuestion.COMMAS, () -> hasCommas)) {
            return lines;
        }
        List<String> names = lines.stream()
                .map(line -> LONG_NAME.matcher(line.masked()))
                .filter(Matcher::lookingAt)
                .map(name -> name.group(1))
                .distinct()
                .limit(MOST_LONG_NAMES)
                .sorted(Comparator.comparing(name -> -name.length()))
                .toList();
        if (names.isEmpty() || !arrows.has("=")) {
            return lines;
        }
        Pattern any = Pattern.compile("\\b(?:" + Arrows.either(names) + ")\\b");
        return lines.stream()
                .map(line -> line.replace(any, name -> name.replace(' ', '_')))
                .toList();
    }

    /** A bare comma joins symbols in a file that quotes its terminals, if no two symbols stand side by side without one. */
    public static void dropCommas(List<Outline.Draft> drafts, Guesses guesses, Remarks remarks) {
        Optional<Word> comma =
                Outline.words(drafts).filter(word -> word.isSign(",")).findFirst();
        if (comma.isEmpty()) {
            return;
        }
        if (!guesses.holds(NotationQuestion.COMMAS, () -> isEvident(drafts))) {
            if (Outline.words(drafts)
                    .anyMatch(word -> word.is(Word.Kind.QUOTED)
                            && word.text().length() == 1
                            && !Character.isLetterOrDigit(word.text().charAt(0)))) {
                guesses.mention(
                        NotationQuestion.COMMAS,
                        comma.get().span(),
                        "This comma is read as a terminal, though other signs are in quotes.",
                        "on",
                        "Commas only join symbols");
            }
            return;
        }
        guesses.state(
                NotationQuestion.COMMAS,
                comma.get().span(),
                "Commas are read as joining symbols, as in ISO EBNF.",
                "off",
                "Read , as a terminal");
        for (Outline.Draft draft : drafts) {
            joinSpecialSequences(draft.body(), remarks);
            draft.body().removeIf(word -> word.isSign(","));
            draft.body().stream()
                    .filter(word -> word.isSign("-") || (word.isSign("*") && !word.touching()))
                    .forEach(
                            word -> remarks.error(
                                    word.span(),
                                    word.isSign("-")
                                            ? "An exception cannot be carried over into plain rules. List what is allowed."
                                            : "A counted repetition cannot be carried over. Write the symbol that many times."));
        }
    }

    private static boolean isEvident(List<Outline.Draft> drafts) {
        int joined = 0;
        int adjacent = 0;
        int misplaced = 0;
        for (Outline.Draft draft : drafts) {
            List<Word> body = draft.body();
            boolean isSpecial = false;
            for (int i = 0; i < body.size(); i++) {
                isSpecial ^= body.get(i).isSign("?");
                boolean afterSymbol = i > 0
                        && (isSymbol(body.get(i - 1))
                                || body.get(i - 1).isSign(Dialect.CLOSERS + "?")
                                || (body.get(i - 1).isSign("*+\n")
                                        && body.get(i).isSign(",")));
                misplaced += body.get(i).isSign(",") && (!afterSymbol || i + 1 == body.size()) ? 1 : 0;
                joined += body.get(i).isSign(",") ? 1 : 0;
                adjacent += afterSymbol
                                && !isSpecial
                                && (isSymbol(body.get(i)) || body.get(i).isSign(Dialect.OPENERS))
                        ? 1
                        : 0;
            }
        }
        return misplaced * SLIPS_APART < joined
                && adjacent * (drafts.get(0).arrow().text().equals("=") ? 2 : 4) < joined
                && Outline.words(drafts)
                        .anyMatch(word ->
                                word.is(Word.Kind.QUOTED) && !word.text().isEmpty())
                && (drafts.get(0).arrow().text().equals("=") || joined > 2);
    }

    /** {@code ? any letter ?} describes a token in words. */
    private static void joinSpecialSequences(List<Word> body, Remarks remarks) {
        List<Word> words = List.copyOf(body);
        body.clear();
        int open = -1;
        for (Word word : words) {
            if (word.isSign("?") && open >= 0) {
                List<Word> inside = body.subList(open, body.size());
                Word token = new Word(
                        Word.Kind.QUOTED,
                        inside.stream().skip(1).map(Word::text).collect(Collectors.joining("_")),
                        inside.get(0).span().through(word.span()),
                        false);
                inside.clear();
                body.add(token);
                remarks.note(
                        token.span(), "This description is read as the terminal " + Prose.excerpt(token.text()) + ".");
                open = -1;
            } else {
                open = word.isSign("?") && !word.touching() ? body.size() : open;
                body.add(word);
            }
        }
    }

    private static boolean isSymbol(Word word) {
        return word.is(Word.Kind.NAME) || word.is(Word.Kind.QUOTED);
    }
}
