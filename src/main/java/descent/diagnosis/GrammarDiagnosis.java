package descent.diagnosis;

import descent.analysis.Analysis;
import descent.analysis.Conflict;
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
    /** How well the predictive parser can do with a grammar. */
    public enum Standing {
        LL1,
        /** Not LL(1), but every choice can be made after a shared prefix. */
        PARSES_AS_WRITTEN,
        TROUBLED
    }

    /** The verdict in two short sentences. */
    public record Verdict(Standing standing, String headline, String detail) {}

    private static final int MOST_NAMED = 6;

    private final ParserDefinition parser;
    private final String endName;
    private final Analysis analysis;
    private final Grammar grammar;
    private final Map<Nonterminal, Span> heads = new HashMap<>();

    /** Whether the lesson asks for the adaptive parser and that takes it, so that conflicts and left recursion do no harm. */
    private final boolean runsAdaptively;

    private @Nullable List<TestInputResult> testResults;

    public GrammarDiagnosis(ParserDefinition parser) {
        this(parser, Terminal.END.name());
    }

    /** For a course that has its own name for the end of input. */
    public GrammarDiagnosis(ParserDefinition parser, String endName) {
        this(parser, parser.lesson().policy(), endName);
    }

    /** For a grammar that is being run under another policy than its lesson's. */
    public GrammarDiagnosis(ParserDefinition parser, Policy inUse, String endName) {
        this.endName = endName;
        this.parser = parser;
        analysis = parser.asWritten();
        grammar = analysis.grammar();
        runsAdaptively = inUse.adapts() && parser.with(inUse).refusedCycle().isEmpty();
        parser.lesson().rules().forEach(rule -> heads.putIfAbsent(rule.head(), rule.headSpan()));
    }

    public Verdict verdict() {
        if (analysis.isLl1()) {
            return new Verdict(Standing.LL1, "LL(1).", "One token of lookahead decides every choice.");
        }
        if (analysis.derivesNothing()) {
            return troubled(
                    "The grammar derives nothing.",
                    grammar.start() + " never comes down to terminals alone, so no input is accepted.");
        }
        if (runsAdaptively) {
            return new Verdict(
                    Standing.PARSES_AS_WRITTEN,
                    analysis.leftRecursive().stream()
                            .filter(rule -> !grammar.isHelper(rule))
                            .findFirst()
                            .map(rule -> "Not LL(1): " + rule + " is left-recursive.")
                            .orElse("Not LL(1): one token does not always decide."),
                    "The adaptive parser runs it as written.");
        }
        if (!analysis.leftRecursive().isEmpty()) {
            Nonterminal first = analysis.leftRecursive().get(0);
            return grammar.isHelper(first)
                    ? troubled(
                            "Not LL(1): a loop in " + grammar.owner(first) + " can match nothing.",
                            "It could go round without consuming a token.")
                    : troubled(
                            "Not LL(1): " + first + " is left-recursive.",
                            "Its function can call itself without consuming a token.");
        }
        List<Conflict> remaining = parser.lowered().conflicts();
        if (!remaining.isEmpty()) {
            Conflict first = remaining.get(0);
            return troubled(
                    "Not LL(1): " + parser.grammar().owner(first.nonterminal()) + " cannot decide when it sees “"
                            + name(first.lookahead()) + "”.",
                    "The parser takes the first non-empty alternative.");
        }
        return analysis.conflicts().stream()
                .filter(conflict -> conflict.kind() == Conflict.Kind.COMMON_PREFIX)
                .flatMap(conflict -> sharedOpener(conflict).stream())
                .findFirst()
                .map(opener -> new Verdict(
                        Standing.PARSES_AS_WRITTEN,
                        "Not LL(1): alternatives start with the same " + name(opener) + ".",
                        "A predictive parser reads it, then chooses."))
                .orElse(new Verdict(
                        Standing.PARSES_AS_WRITTEN,
                        "Not LL(1): alternatives start alike.",
                        "The parser reads their shared prefix and chooses after it."));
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
        parser.lowered().conflicts().stream()
                .filter(conflict -> !runsAdaptively && conflict.kind() != Conflict.Kind.LEFT_RECURSION)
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
        String effect = parser.exit(first.nonterminal()).filter(loser::equals).isPresent()
                ? "Going by that token alone, the parser always enters this part."
                : "Going by that token alone, the parser never takes this alternative.";
        return Diagnostic.warning(
                        loser.spans().get(0),
                        "Conflict in " + parser.grammar().owner(first.nonterminal())
                                + (parser.grammar().isHelper(first.nonterminal(), Helper.Kind.SUFFIX)
                                        ? ", after the shared prefix,"
                                        : "")
                                + " on " + Prose.list(names, "and") + " ("
                                + first.kind().label() + "). " + effect)
                .offering(TransformRequest.Kind.LL1.fix());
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

    private static Verdict troubled(String headline, String detail) {
        return new Verdict(Standing.TROUBLED, headline, detail);
    }
}
