package descent.picture.analysis;

import descent.analysis.Analysis;
import descent.analysis.ConstructionRule;
import descent.analysis.FixedPointPasses;
import descent.analysis.SetAddition;
import descent.diagnosis.GrammarDiagnosis;
import descent.diagnosis.Verdict;
import descent.grammar.Nonterminal;
import descent.grammar.Policy;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.parser.ParserDefinition;
import descent.picture.StyledSpelling;
import descent.picture.drawing.Ink;
import descent.picture.drawing.StyledText;
import descent.picture.fonts.Typeface;
import descent.source.Prose;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The words for working out the sets and the table: a sentence for each step, the method's rules, and chains of reasons. */
final class AnalysisNarrator {
    private static final int LONGEST_CHAIN = 40;
    private static final int LARGEST_SET = 24;

    private final ParserDefinition parser;
    private final Analysis analysis;
    private final StyledSpelling spelling;
    private final SearchFindings findings;
    private final Optional<FixedPointPasses> passes;

    AnalysisNarrator(
            ParserDefinition parser,
            StyledSpelling spelling,
            SearchFindings findings,
            Optional<FixedPointPasses> passes) {
        this.parser = parser;
        this.analysis = parser.asWritten();
        this.spelling = spelling;
        this.findings = findings;
        this.passes = passes;
    }

    StyledText sentence(AnalysisStep analysisStep) {
        if (analysisStep instanceof AnalysisStep.Found found) {
            return StyledText.prose("Pass " + found.addition().pass() + ": %s", reason(found.addition()));
        }
        if (analysisStep instanceof AnalysisStep.PassEnd end) {
            String what = end.phase() == ConstructionRule.Phase.NULLABLE
                    ? "the nullable nonterminals are all found"
                    : "the " + end.phase() + " sets are complete";
            return StyledText.prose("Pass " + end.pass()
                    + (end.added() == 0
                            ? " adds nothing, so " + what + "."
                            : " made " + Prose.count(end.added(), "addition")
                                    + ", which may lead to more, so another pass is needed."));
        }
        if (analysisStep instanceof AnalysisStep.Predict predict) {
            Production production = predict.production();
            StyledText first = StyledText.prose("FIRST(%s)", spelling.body(production.body(), spelling::symbol));
            StyledText follow = named(ConstructionRule.Phase.FOLLOW, production.head());
            StyledText parts = production.body().isEmpty()
                    ? follow
                    : predict.vanishes()
                            ? StyledText.prose("%s without %s, with %s", first, spelling.empty(), follow)
                            : first;
            return StyledText.prose(
                    "PREDICT(%s) is %s, because the body " + (predict.vanishes() ? "can" : "cannot") + " vanish: %s.",
                    production(production),
                    parts,
                    set(analysis.table().predict(production)));
        }
        if (analysisStep instanceof AnalysisStep.Enter enter) {
            return StyledText.prose(
                    "%s" + (enter.isRival() ? "; the cell is taken already, so this is a conflict." : "."),
                    entry(enter));
        }
        if (analysisStep instanceof AnalysisStep.Explain explain) {
            return StyledText.prose(
                    "%s: %s.", findings.headline(explain.conflictGroup()), findings.reason(explain.conflictGroup()));
        }
        if (analysisStep instanceof AnalysisStep.TwoTrees) {
            return findings.ambiguityVerdict();
        }
        Verdict verdict = new GrammarDiagnosis(
                        parser, Policy.USUAL, spelling.conventions().end().sign())
                .verdict();
        return StyledText.prose(
                analysis.isLl1() ? "No cell holds two productions, so the grammar is LL(1)." : "%s",
                StyledText.of(verdict.headline() + " " + findings.lookaheadVerdict(), Ink.TEXT, Typeface.SANS));
    }

    /** The chain of productions behind what the step adds. */
    List<StyledText> why(AnalysisStep analysisStep) {
        Stream<StyledText> entry = analysisStep instanceof AnalysisStep.Enter enter
                ? Stream.of(StyledText.prose("%s.", entry(enter)))
                : Stream.empty();
        return Stream.concat(entry, chain(cause(analysisStep)).stream()).toList();
    }

    /** What the step adds to a set, or the element of a set that puts its entry in the table. */
    Optional<SetAddition> cause(AnalysisStep analysisStep) {
        if (!(analysisStep instanceof AnalysisStep.Enter enter)) {
            return analysisStep instanceof AnalysisStep.Found found ? Optional.of(found.addition()) : Optional.empty();
        }
        Production production = enter.production();
        return passes.flatMap(known -> enter.byFollow()
                ? known.reason(ConstructionRule.Phase.FOLLOW, production.head(), enter.column())
                : analysis.nullable().leaders(production.body()).stream()
                        .flatMap(leader -> known.reason(ConstructionRule.Phase.FIRST, leader, enter.column()).stream())
                        .findFirst());
    }

    StyledText rule(ConstructionRule rule) {
        StyledText end = spelling.symbol(Terminal.END);
        return switch (rule) {
            case EMPTY_BODY -> StyledText.prose("If A → %s, then A is nullable.", spelling.empty());
            case NULLABLE_BODY -> StyledText.prose("If A → α and every symbol of α is nullable, then so is A.");
            case LEADING_TERMINAL -> StyledText.prose("If A → α t β and α can vanish, t is in FIRST(A).");
            case LEADING_NONTERMINAL ->
                StyledText.prose(
                        "If A → α B β and α can vanish, FIRST(B) without %s is in FIRST(A).", spelling.empty());
            case END_FOLLOWS_START -> StyledText.prose("%s is in FOLLOW of the start symbol.", end);
            case FIRST_OF_REST ->
                StyledText.prose("If A → α B β, FIRST(β) without %s is in FOLLOW(B).", spelling.empty());
            case FOLLOW_OF_HEAD -> StyledText.prose("If A → α B β and β can vanish, FOLLOW(A) is in FOLLOW(B).");
            case PREDICT_BY_FIRST -> StyledText.prose("PREDICT(A → α) has FIRST(α) without %s.", spelling.empty());
            case PREDICT_BY_FOLLOW -> StyledText.prose("If α can vanish, it has FOLLOW(A) too.");
            case ENTRY_BY_FIRST -> StyledText.prose("A → α goes in M[A, t] for each t in FIRST(α).");
            case ENTRY_BY_FOLLOW -> StyledText.prose("If α can vanish, also for each t in FOLLOW(A): a dashed box.");
        };
    }

    StyledText set(Collection<Terminal> terminals) {
        List<StyledText> members = new ArrayList<>(
                terminals.stream().limit(LARGEST_SET).map(spelling::member).toList());
        if (terminals.size() > LARGEST_SET) {
            members.add(StyledText.ELLIPSIS);
        }
        return StyledText.source("{%s}", StyledText.join(StyledText.code(", "), members));
    }

    private List<StyledText> chain(Optional<SetAddition> addition) {
        return addition.stream()
                .flatMap(SetAddition::chain)
                .limit(LONGEST_CHAIN)
                .map(this::reason)
                .toList();
    }

    private StyledText reason(SetAddition addition) {
        StyledText owner = spelling.symbol(addition.owner());
        StyledText claim = addition.element()
                .map(t ->
                        StyledText.prose("%s is in %s", spelling.quoted(t), named(addition.phase(), addition.owner())))
                .orElse(StyledText.prose("%s is nullable", owner));
        StyledText by = addition.production().map(this::production).orElse(StyledText.EMPTY);
        List<Symbol> body = addition.production().map(Production::body).orElse(List.of());
        StyledText source = addition.cause()
                .map(cause -> named(cause.phase(), cause.owner()))
                .orElse(StyledText.EMPTY);
        StyledText leader =
                addition.cause().map(cause -> spelling.symbol(cause.owner())).orElse(StyledText.prose("it"));
        boolean isNext = addition.at() + 1 < body.size()
                && body.get(addition.at() + 1)
                        .equals(addition.cause()
                                .<Symbol>map(SetAddition::owner)
                                .or(addition::element)
                                .orElse(addition.owner()));
        StyledText because = switch (addition.rule()) {
            case EMPTY_BODY -> StyledText.prose("of %s", by);
            case NULLABLE_BODY -> StyledText.prose("all of %s can vanish", by);
            case LEADING_TERMINAL, LEADING_NONTERMINAL ->
                StyledText.prose(
                        addition.at() == 0
                                ? "%s starts with %s"
                                : "%s can start with %s once what is before it vanishes",
                        by,
                        leader);
            case END_FOLLOWS_START -> StyledText.prose("%s is the start symbol", owner);
            case FIRST_OF_REST ->
                StyledText.prose(
                        isNext
                                ? "%s comes right after %s in %s"
                                : "%s comes after %s in %s, with only nullable symbols between",
                        leader,
                        owner,
                        by);
            default ->
                StyledText.prose(
                        addition.at() + 1 == body.size() ? "%s ends %s" : "all after %s in %s can vanish", owner, by);
        };
        boolean copies = addition.element().isPresent() && addition.cause().isPresent();
        return StyledText.prose(
                "%s, because %s%s.",
                claim, because, copies ? StyledText.prose(" and it is in %s", source) : StyledText.EMPTY);
    }

    private StyledText entry(AnalysisStep.Enter enter) {
        Production production = enter.production();
        StyledText token = spelling.quoted(enter.column());
        StyledText because = enter.byFollow()
                ? StyledText.prose(
                        "the body can vanish and %s is in %s",
                        token, named(ConstructionRule.Phase.FOLLOW, production.head()))
                : StyledText.prose("%s is in FIRST(%s)", token, spelling.body(production.body(), spelling::symbol));
        return StyledText.prose(
                "M[%s, %s] gets %s, because %s",
                spelling.symbol(production.head()), token, production(production), because);
    }

    private StyledText named(ConstructionRule.Phase phase, Nonterminal owner) {
        return StyledText.prose(phase + "(%s)", spelling.symbol(owner));
    }

    private StyledText production(Production production) {
        return spelling.production(production, spelling::symbol);
    }
}
