package descent.picture.code;

import descent.grammar.Nonterminal;
import descent.grammar.Precedence;
import descent.grammar.Production;
import descent.grammar.Terminal;
import descent.parser.LookaheadTest;
import descent.parser.ParserDefinition;
import descent.picture.StyledSpelling;
import descent.picture.drawing.Ink;
import descent.picture.drawing.StyledText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes the conditions of the code's branches: the tokens on which the parser really takes each. */
final class BranchConditions {
    /** A longer set is named and not listed. */
    private static final int LONGEST_SET = 30;

    private final ParserDefinition parser;
    private final StyledSpelling spelling;
    private final DottedRules dottedRules;

    BranchConditions(ParserDefinition parser, StyledSpelling spelling, DottedRules dottedRules) {
        this.parser = parser;
        this.spelling = spelling;
        this.dottedRules = dottedRules;
    }

    static StyledText keyword(String word) {
        return StyledText.code(word, Ink.KEYWORD);
    }

    /** @param seen how the code names the next token */
    StyledText of(StyledText seen, List<Production> ways) {
        if (parser.policy().backtracks()) {
            return keyword("try");
        }
        List<StyledText> cases = parser.policy().adapts() ? adaptive(seen, ways) : predictive(seen, ways);
        return cases.isEmpty()
                ? StyledText.source("%s %s", keyword("false"), StyledText.code("/* never chosen */", Ink.MUTED))
                : StyledText.join(StyledText.code(" || "), cases);
    }

    /** The test of a guard, which holds where the rule's one production cannot start. */
    StyledText against(StyledText seen, Production only) {
        List<Terminal> tokens = List.copyOf(parser.predict(only));
        return tokens.size() > LONGEST_SET
                ? StyledText.source("%s %s FIRST(%s)", seen, keyword("not in"), spelling.symbol(only.head()))
                : guard(seen, new LookaheadTest(1, tokens, true));
    }

    /** Whether the next token alone says which of the nonterminal's ways the parser takes. */
    boolean goByOneToken(Nonterminal name) {
        return parser.branches(name).stream()
                .flatMap(way -> parser.lowered().table().predict(way).stream().map(token -> proviso(way, token)))
                .allMatch(StyledText::isEmpty);
    }

    /** The test for a {@code %nonassoc} operator that follows its like, if the nonterminal is a loop that can meet one. */
    Optional<StyledText> unchained(Nonterminal name, StyledText seen) {
        List<Terminal> operators = parser.branches(name).stream()
                .filter(way -> parser.isRound(way)
                        && parser.levels().takesLevel(parser.grammar().owner(name)))
                .flatMap(round -> parser.lowered().first().of(parser.ownBody(round)).stream()
                        .filter(token -> parser.levels()
                                .level(round, token)
                                .filter(level -> level.associativity() == Precedence.Associativity.NONASSOC)
                                .isPresent()))
                .distinct()
                .toList();
        return operators.isEmpty()
                ? Optional.empty()
                : Optional.of(StyledText.source(
                        "%s && follows_its_level()", guard(seen, new LookaheadTest(1, operators, false))));
    }

    /** A way that loses every conflict is never taken. */
    private List<StyledText> predictive(StyledText seen, List<Production> ways) {
        List<List<LookaheadTest>> all = ways.stream()
                .flatMap(way -> parser.chooser().waysTo(way).stream())
                .toList();
        List<Terminal> plain = all.stream()
                .filter(tests -> tests.size() == 1)
                .flatMap(tests -> tests.get(0).tokens().stream())
                .toList();
        if (plain.size() > LONGEST_SET || all.size() > LONGEST_SET) {
            return List.of(predicted(seen, ways));
        }
        Stream<StyledText> deep = all.stream()
                .filter(tests -> tests.size() > 1)
                .map(tests -> StyledText.source(
                        all.size() > 1 ? "(%s)" : "%s",
                        StyledText.join(
                                StyledText.code(" && "),
                                tests.stream().map(guard -> guard(seen, guard)).toList())));
        return Stream.concat(
                        plain.isEmpty() ? Stream.empty() : Stream.of(guard(seen, new LookaheadTest(1, plain, false))),
                        deep)
                .toList();
    }

    /** The tokens, grouped by what else must hold. */
    private List<StyledText> adaptive(StyledText seen, List<Production> ways) {
        Map<StyledText, List<Terminal>> byProviso = new LinkedHashMap<>(Map.of(StyledText.EMPTY, new ArrayList<>()));
        for (Production way : ways) {
            for (Terminal token : parser.predict(way)) {
                if (mayTake(way, token)) {
                    byProviso
                            .computeIfAbsent(proviso(way, token), unseen -> new ArrayList<>())
                            .add(token);
                }
            }
        }
        byProviso.values().removeIf(List::isEmpty);
        List<StyledText> cases = new ArrayList<>();
        byProviso.forEach((proviso, tokens) -> {
            StyledText test = tokens.size() > LONGEST_SET
                    ? predicted(seen, ways)
                    : guard(seen, new LookaheadTest(1, tokens, false));
            cases.add(
                    proviso.isEmpty()
                            ? test
                            : StyledText.source(byProviso.size() > 1 ? "(%s && %s)" : "%s && %s", test, proviso));
        });
        return cases;
    }

    /** A loop or an option is entered only for a token that it can start with. */
    private boolean mayTake(Production way, Terminal token) {
        return parser.choose(way.head(), token).cell().contains(way)
                && (parser.exit(way.head()).isEmpty()
                        || parser.mistake(way).isPresent()
                        || parser.lowered().first().of(parser.ownBody(way)).contains(token));
    }

    /** What must hold beside the token. The last branch that a token fits needs nothing more. */
    private StyledText proviso(Production way, Terminal token) {
        List<Production> cell = parser.choose(way.head(), token).cell();
        boolean isContested = cell.stream().anyMatch(rival -> rival.index() > way.index());
        Optional<Precedence.Level> level = parser.levels()
                .level(way, token)
                .filter(declared -> parser.isRound(way)
                        && parser.levels().takesLevel(parser.grammar().owner(way.head())));
        if (!isContested || !mayTake(way, token)) {
            return StyledText.EMPTY;
        }
        return level.isPresent()
                        && cell.size() == 2
                        && parser.exit(way.head()).filter(cell::contains).isPresent()
                ? StyledText.code("level <= " + level.get().number())
                : StyledText.code("wins_lookahead()");
    }

    private StyledText predicted(StyledText seen, List<Production> ways) {
        return StyledText.source(
                "%s %s PREDICT(%s)",
                seen,
                keyword("in"),
                StyledText.join(
                        StyledText.code(" | "),
                        ways.stream().map(dottedRules::alternative).toList()));
    }

    private StyledText guard(StyledText seen, LookaheadTest guard) {
        StyledText token = guard.distance() == 1 ? seen : spelling.look(guard.distance());
        StyledText names = StyledText.join(
                StyledText.code(", "),
                guard.tokens().stream().map(spelling::quoted).toList());
        return guard.tokens().size() == 1
                ? StyledText.source(guard.isNegated() ? "%s != %s" : "%s == %s", token, names)
                : StyledText.source("%s %s {%s}", token, keyword(guard.isNegated() ? "not in" : "in"), names);
    }
}
