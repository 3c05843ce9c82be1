package descent.picture.parse;

import descent.grammar.Nonterminal;
import descent.grammar.Precedence;
import descent.grammar.Production;
import descent.grammar.Terminal;
import descent.parser.Guard;
import descent.parser.Program;
import descent.picture.Spelling;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Phrase;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes the conditions of the code's branches: the tokens on which the parser really takes each. */
final class Conditions {
    /** A longer set is named and not listed. */
    private static final int LONGEST_SET = 30;

    private final Program program;
    private final Spelling spelling;
    private final Places places;

    Conditions(Program program, Spelling spelling, Places places) {
        this.program = program;
        this.spelling = spelling;
        this.places = places;
    }

    static Phrase keyword(String word) {
        return Phrase.code(word, Ink.KEYWORD);
    }

    /** @param seen how the code names the next token */
    Phrase of(Phrase seen, List<Production> ways) {
        if (program.policy().backtracks()) {
            return keyword("try");
        }
        List<Phrase> cases = program.policy().adapts() ? adaptive(seen, ways) : predictive(seen, ways);
        return cases.isEmpty()
                ? Phrase.source("%s %s", keyword("false"), Phrase.code("/* never chosen */", Ink.MUTED))
                : Phrase.join(Phrase.code(" || "), cases);
    }

    /** Whether the next token alone says which of the nonterminal's ways the parser takes. */
    boolean goByOneToken(Nonterminal name) {
        return program.branches(name).stream()
                .flatMap(way -> program.lowered().table().predict(way).stream().map(token -> proviso(way, token)))
                .allMatch(Phrase::isEmpty);
    }

    /** The test for a {@code %nonassoc} operator that follows its like, if the nonterminal is a loop that can meet one. */
    Optional<Phrase> unchained(Nonterminal name, Phrase seen) {
        List<Terminal> operators = program.branches(name).stream()
                .filter(way -> program.isRound(way)
                        && program.climbing().takesLevel(program.grammar().owner(name)))
                .flatMap(round -> program.lowered().first().of(program.ownBody(round)).stream()
                        .filter(token -> program.climbing()
                                .level(round, token)
                                .filter(level -> level.associativity() == Precedence.Associativity.NONASSOC)
                                .isPresent()))
                .distinct()
                .toList();
        return operators.isEmpty()
                ? Optional.empty()
                : Optional.of(Phrase.source("%s && follows_its_level()", guard(seen, new Guard(1, operators, false))));
    }

    /** A way that loses every conflict is never taken. */
    private List<Phrase> predictive(Phrase seen, List<Production> ways) {
        List<List<Guard>> all = ways.stream()
                .flatMap(way -> program.chooser().waysTo(way).stream())
                .toList();
        List<Terminal> plain = all.stream()
                .filter(guards -> guards.size() == 1)
                .flatMap(guards -> guards.get(0).tokens().stream())
                .toList();
        if (plain.size() > LONGEST_SET || all.size() > LONGEST_SET) {
            return List.of(predicted(seen, ways));
        }
        Stream<Phrase> deep = all.stream()
                .filter(guards -> guards.size() > 1)
                .map(guards -> Phrase.source(
                        all.size() > 1 ? "(%s)" : "%s",
                        Phrase.join(
                                Phrase.code(" && "),
                                guards.stream().map(guard -> guard(seen, guard)).toList())));
        return Stream.concat(
                        plain.isEmpty() ? Stream.empty() : Stream.of(guard(seen, new Guard(1, plain, false))), deep)
                .toList();
    }

    /** The tokens, grouped by what else must hold. */
    private List<Phrase> adaptive(Phrase seen, List<Production> ways) {
        Map<Phrase, List<Terminal>> byProviso = new LinkedHashMap<>(Map.of(Phrase.EMPTY, new ArrayList<>()));
        for (Production way : ways) {
            for (Terminal token : program.predict(way)) {
                if (mayTake(way, token)) {
                    byProviso
                            .computeIfAbsent(proviso(way, token), unseen -> new ArrayList<>())
                            .add(token);
                }
            }
        }
        byProviso.values().removeIf(List::isEmpty);
        List<Phrase> cases = new ArrayList<>();
        byProviso.forEach((proviso, tokens) -> {
            Phrase test =
                    tokens.size() > LONGEST_SET ? predicted(seen, ways) : guard(seen, new Guard(1, tokens, false));
            cases.add(
                    proviso.isEmpty()
                            ? test
                            : Phrase.source(byProviso.size() > 1 ? "(%s && %s)" : "%s && %s", test, proviso));
        });
        return cases;
    }

    /** A loop or an option is entered only for a token that it can start with. */
    private boolean mayTake(Production way, Terminal token) {
        return program.choose(way.head(), token).cell().contains(way)
                && (program.exit(way.head()).isEmpty()
                        || program.mistake(way).isPresent()
                        || program.lowered().first().of(program.ownBody(way)).contains(token));
    }

    /** What must hold beside the token. The last branch that a token fits needs nothing more. */
    private Phrase proviso(Production way, Terminal token) {
        List<Production> cell = program.choose(way.head(), token).cell();
        boolean isContested = cell.stream().anyMatch(rival -> rival.index() > way.index());
        Optional<Precedence.Level> level = program.climbing()
                .level(way, token)
                .filter(declared -> program.isRound(way)
                        && program.climbing().takesLevel(program.grammar().owner(way.head())));
        if (!isContested || !mayTake(way, token)) {
            return Phrase.EMPTY;
        }
        return level.isPresent()
                        && cell.size() == 2
                        && program.exit(way.head()).filter(cell::contains).isPresent()
                ? Phrase.code("level <= " + level.get().number())
                : Phrase.code("wins_lookahead()");
    }

    private Phrase predicted(Phrase seen, List<Production> ways) {
        return Phrase.source(
                "%s %s PREDICT(%s)",
                seen,
                keyword("in"),
                Phrase.join(
                        Phrase.code(" | "),
                        ways.stream().map(places::alternative).toList()));
    }

    private Phrase guard(Phrase seen, Guard guard) {
        Phrase token = guard.distance() == 1 ? seen : spelling.look(guard.distance());
        Phrase names = Phrase.join(
                Phrase.code(", "), guard.tokens().stream().map(spelling::quoted).toList());
        return guard.tokens().size() == 1
                ? Phrase.source(guard.isNegated() ? "%s != %s" : "%s == %s", token, names)
                : Phrase.source("%s %s {%s}", token, keyword(guard.isNegated() ? "not in" : "in"), names);
    }
}
