package descent.diagnosis;

import descent.analysis.Analysis;
import descent.analysis.Conflict;
import descent.analysis.FullLl;
import descent.analysis.StrongLl;
import descent.grammar.Grammar;
import descent.grammar.Helper;
import descent.grammar.Nonterminal;
import descent.grammar.Policy;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.parser.ParserDefinition;
import descent.source.Diagnostic;
import descent.source.Prose;
import descent.source.Span;
import descent.transform.TransformRequest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a teacher would say about a grammar: a verdict, and the problems at their places in the text. */
public final class GrammarDiagnosis {

    private static final int MOST_NAMED = 6;

    private final ParserDefinition parser;
    private final String endName;
    private final Analysis analysis;
    private final Grammar grammar;
    private final Map<Nonterminal, Span> heads = new HashMap<>();

    /** Whether the lesson asks for the adaptive parser and that takes it, so that conflicts and left recursion do no harm. */
    private final boolean runsAdaptively;

    private final boolean backtracks;
    /** The tokens that the predictive parser goes by: 1 unless more are chosen, needed and affordable. */
    private final int k;
    /** What so many tokens leave undecided, even after shared prefixes. */
    private final List<StrongLl.Clash> clashes;

    private @Nullable List<TestInputResult> testResults;

    public GrammarDiagnosis(ParserDefinition parser) {
        this(parser, parser.lesson().policy(), Terminal.END.name());
    }

    /** For a grammar that is being run under that policy, in a course that has its own name for the end of input. */
    public GrammarDiagnosis(ParserDefinition parser, Policy inUse, String endName) {
        this.endName = endName;
        this.parser = parser;
        analysis = parser.asWritten();
        grammar = analysis.grammar();
        runsAdaptively = inUse.adapts() && parser.with(inUse).refusedCycle().isEmpty();
        backtracks = inUse.backtracks();
        Optional<StrongLl> deeper =
                inUse.strategy() == Policy.Strategy.PREDICTIVE && inUse.lookahead() > 1 && !analysis.isLl1()
                        ? StrongLl.of(parser.grammar(), inUse.lookahead())
                        : Optional.empty();
        k = deeper.isPresent() ? inUse.lookahead() : 1;
        clashes = deeper.map(StrongLl::clashes).orElseGet(() -> StrongLl.Clash.inTable(parser.lowered()));
        parser.lesson().rules().forEach(rule -> heads.putIfAbsent(rule.head(), rule.headSpan()));
    }

    /** A sentence, if the grammar would be LL(1) without its unreachable rules. */
    public static Optional<String> blameOnUnreachable(Analysis analysis) {
        List<Nonterminal> culprits = analysis.unreachableCulprits();
        return culprits.stream()
                .findFirst()
                .map(first -> "Not LL(1), but only because of the unreachable "
                        + (culprits.size() == 1
                                ? "rule " + first
                                : "rules " + first + " and "
                                        + (culprits.size() == 2
                                                ? culprits.get(1)
                                                : Prose.count(culprits.size() - 1L, "other")))
                        + ".");
    }

    public Verdict verdict() {
        if (parser.lesson().hasTokensAlone()) {
            return new Verdict(Verdict.Standing.LL1, "Token rules alone.", "Any sequence of these tokens is accepted.");
        }
        if (analysis.isLl1()) {
            return new Verdict(Verdict.Standing.LL1, "LL(1).", "One token of lookahead decides every choice.");
        }
        if (analysis.derivesNothing()) {
            return Verdict.troubled(
                    "The grammar derives nothing.",
                    grammar.start() + " never comes down to terminals alone, so no input is accepted.");
        }
        Optional<String> unreachable = blameOnUnreachable(analysis);
        if (unreachable.isPresent()) {
            return Verdict.troubled(unreachable.get(), "The rules that " + grammar.start() + " uses are LL(1).");
        }
        if (runsAdaptively) {
            return Verdict.parses(
                    analysis.leftRecursive().stream()
                            .filter(rule -> !grammar.isHelper(rule))
                            .findFirst()
                            .map(rule -> "Not LL(1): " + rule + " is left-recursive.")
                            .orElse("Not LL(1): one token does not always decide."),
                    "The adaptive parser runs it as written.",
                    TransformRequest.Kind.LL1);
        }
        if (!analysis.leftRecursive().isEmpty()) {
            Nonterminal first = analysis.leftRecursive().get(0);
            return grammar.isHelper(first)
                    ? Verdict.troubled(
                            "Not LL(" + k + "): a loop in " + grammar.owner(first) + " can match nothing.",
                            "It could go round without consuming a token.")
                    : Verdict.troubled(
                            "Not LL(" + k + "): " + first + " is left-recursive.",
                            "Its function can call itself without consuming a token.");
        }
        return k == 1 ? byOneToken() : byMoreTokens();
    }

    /** The headline names a cell of the table as written, though the parser may get further before it is stuck. */
    private Verdict byOneToken() {
        if (!clashes.isEmpty()) {
            return Verdict.troubled("Not LL(1): " + undecided(StrongLl.Clash.inTable(analysis)), inConflict());
        }
        String start = analysis.conflicts().stream()
                .filter(conflict -> conflict.kind() == Conflict.Kind.COMMON_PREFIX)
                .flatMap(conflict -> sharedOpener(conflict).stream())
                .filter(opener -> !grammar.isHelper(opener))
                .findFirst()
                .map(opener -> "with the same " + name(opener))
                .orElse("alike");
        return Verdict.parses(
                "Not LL(1): alternatives start " + start + ".",
                backtracks ? inConflict() : "A predictive parser reads that part, then chooses.",
                TransformRequest.Kind.LEFT_FACTOR);
    }

    private Verdict byMoreTokens() {
        Optional<List<StrongLl.Clash>> cells = StrongLl.of(grammar, k).map(StrongLl::clashes);
        if (cells.filter(List::isEmpty).isPresent()) {
            return Verdict.parses(
                    "Strong LL(" + k + "), but not LL(1).",
                    k + " tokens of lookahead decide every choice.",
                    TransformRequest.Kind.LL1);
        }
        Optional<Boolean> isFull = FullLl.holds(analysis, k);
        String standing = isFull.map(full -> full ? "LL(%1$d), but not strong LL(%1$d): " : "Not LL(%1$d): ")
                .orElse("Not strong LL(%1$d): ")
                .formatted(k);
        if (clashes.isEmpty()) {
            return Verdict.parses(
                    standing + "alternatives start alike.",
                    "A predictive parser reads that part, then chooses.",
                    TransformRequest.Kind.LEFT_FACTOR);
        }
        return cells.isEmpty()
                ? byOneToken()
                : Verdict.troubled(
                        standing + undecided(cells.get()),
                        isFull.orElse(false)
                                ? "The choice depends on who called the rule, which this parser does not ask."
                                : inConflict());
    }

    /** Of the written grammar's cells, one that troubles the parser too, or else one in the same rule. */
    private String undecided(List<StrongLl.Clash> cells) {
        Nonterminal rule = parser.grammar().owner(clashes.get(0).rule());
        StrongLl.Clash cell = cells.stream()
                .min(Comparator.<StrongLl.Clash, Boolean>comparing(one -> !one.equals(clashes.get(0)))
                        .thenComparing(one -> !grammar.owner(one.rule()).equals(rule)))
                .orElse(clashes.get(0));
        return parser.grammar().owner(grammar.owner(cell.rule())) + " cannot decide when it sees “"
                + cell.tokens().stream().map(this::name).collect(Collectors.joining(" ")) + "”.";
    }

    private String inConflict() {
        return backtracks
                ? "The backtracking parser tries the alternatives in turn."
                : "The parser takes the first alternative that can start with the token.";
    }

    /** Warnings. A conflict that the lesson's parser settles, after a shared prefix or by looking ahead, is none. */
    public List<Diagnostic> problems() {
        List<Diagnostic> problems = new ArrayList<>();
        if (!runsAdaptively) {
            analysis.leftRecursive().forEach(nonterminal -> problems.add(leftRecursion(nonterminal)));
        }
        warnAtHeads(
                analysis.unproductive(),
                " is unproductive: it never comes down to terminals alone. It needs an alternative that ends.",
                problems);
        warnAtHeads(
                analysis.unreachable(),
                " is unreachable: nothing that " + grammar.start() + " derives uses it.",
                problems);
        Set<List<Symbol>> unsettled = clashes.stream()
                .map(clash -> List.<Symbol>of(clash.rule(), clash.tokens().get(0)))
                .collect(Collectors.toSet());
        parser.lowered().conflicts().stream()
                .filter(conflict -> !runsAdaptively && conflict.kind() != Conflict.Kind.LEFT_RECURSION)
                .filter(conflict -> unsettled.contains(List.of(conflict.nonterminal(), conflict.lookahead())))
                .collect(Collectors.groupingBy(Conflict::productions, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(cells -> problems.add(conflict(cells)));
        testResults().forEach(testResult -> testResult.complaint().ifPresent(problems::add));
        problems.sort(Diagnostic.BY_URGENCY);
        return problems;
    }

    public List<TestInputResult> testResults() {
        if (testResults == null) {
            testResults = TestInputResult.of(parser);
        }
        return testResults;
    }

    private void warnAtHeads(List<Nonterminal> nonterminals, String complaint, List<Diagnostic> problems) {
        for (Nonterminal nonterminal : nonterminals) {
            Span head = heads.get(nonterminal);
            if (head != null) {
                problems.add(
                        Diagnostic.warning(head, nonterminal + complaint).offering(TransformRequest.Kind.CLEAN.fix()));
            }
        }
    }

    private Diagnostic leftRecursion(Nonterminal nonterminal) {
        Production culprit = analysis.leftRecursion().culprit(nonterminal).orElseThrow();
        Symbol back =
                analysis.leftRecursion().wayBack(nonterminal, culprit.body()).orElseThrow();
        Nonterminal owner = grammar.owner(nonterminal);
        String message;
        if (grammar.isHelper(nonterminal)) {
            message = analysis.leftRecursion().of(owner) && !back.equals(nonterminal)
                    ? "This part of " + owner + " can lead back to " + owner + " before any token is consumed."
                    : "This loop's body can match nothing, so it could go round without consuming a token.";
        } else if (!back.equals(culprit.body().get(0))) {
            message = nonterminal + " has hidden left recursion: what stands before " + describe(back)
                    + " here can vanish.";
        } else if (back.equals(nonterminal)) {
            message = nonterminal + " is left-recursive: this alternative starts with " + nonterminal + " itself.";
        } else {
            message = nonterminal + " is indirectly left-recursive: " + describe(back) + " can start with "
                    + nonterminal + ".";
        }
        return Diagnostic.warning(culprit.spans().get(0), message).offering(TransformRequest.Kind.LEFT_RECURSION.fix());
    }

    /** One warning for all the cells that hold the same productions, at the alternative that loses. */
    private Diagnostic conflict(List<Conflict> cells) {
        Conflict first = cells.get(0);
        Production taken = parser.choose(first.nonterminal(), first.lookahead()).taken();
        Production loser = first.productions().stream()
                .filter(p -> !p.equals(taken))
                .findFirst()
                .orElseThrow();
        List<String> names = new ArrayList<>(cells.stream()
                .limit(MOST_NAMED)
                .map(cell -> "“" + name(cell.lookahead()) + "”")
                .toList());
        if (cells.size() > MOST_NAMED) {
            names.add(Prose.count(cells.size() - MOST_NAMED, "other"));
        }

        return Diagnostic.warning(
                        loser.spans().get(0),
                        "Conflict in " + parser.grammar().owner(first.nonterminal())
                                + (parser.grammar().isHelper(first.nonterminal(), Helper.Kind.SUFFIX)
                                        ? ", after the shared prefix,"
                                        : "")
                                + " on " + Prose.list(names, "and") + " ("
                                + first.kind().label() + "). " + effect(loser))
                .offering(TransformRequest.Kind.LL1.fix());
    }

    private String effect(Production loser) {
        if (backtracks) {
            return "The parser may have to go back here.";
        }
        if (k > 1) {
            return k + " tokens do not always settle it.";
        }
        return parser.exit(loser.head()).filter(loser::equals).isPresent()
                ? "In that case the parser always enters this part."
                : "In that case the parser takes another alternative.";
    }

    private Optional<Symbol> sharedOpener(Conflict conflict) {
        Set<Symbol> seen = new HashSet<>();
        return conflict.productions().stream()
                .flatMap(p -> p.body().stream().limit(1))
                .filter(opener -> !seen.add(opener))
                .findFirst();
    }

    private String describe(Symbol symbol) {
        return grammar.isHelper(symbol) ? "the part in brackets" : symbol.name();
    }

    private String name(Symbol symbol) {
        return symbol.equals(Terminal.END) ? endName : Prose.excerpt(symbol.name());
    }
}
