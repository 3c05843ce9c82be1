package descent.picture.lab;

import descent.analysis.Analysis;
import descent.analysis.Fact;
import descent.analysis.Law;
import descent.analysis.Passes;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.parser.Program;
import descent.parser.Review;
import descent.picture.Spelling;
import descent.picture.drawing.Face;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Phrase;
import descent.source.Prose;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The words for working out the sets and the table: a sentence for each step, the laws, and chains of reasons. */
final class AnalysisNarrator {
    private static final int LONGEST_CHAIN = 40;
    private static final int LARGEST_SET = 24;

    private final Program program;
    private final Analysis analysis;
    private final Spelling spelling;
    private final Findings findings;
    private final Optional<Passes> passes;

    AnalysisNarrator(Program program, Spelling spelling, Findings findings, Optional<Passes> passes) {
        this.program = program;
        this.analysis = program.asWritten();
        this.spelling = spelling;
        this.findings = findings;
        this.passes = passes;
    }

    Phrase sentence(Beat beat) {
        if (beat instanceof Beat.Found found) {
            return Phrase.prose("Pass " + found.fact().pass() + ": %s", reason(found.fact()));
        }
        if (beat instanceof Beat.PassEnd end) {
            String what = end.phase() == Law.Phase.NULLABLE
                    ? "the nullable nonterminals are all found"
                    : "the " + end.phase() + " sets are complete";
            return Phrase.prose("Pass " + end.pass()
                    + (end.added() == 0
                            ? " adds nothing, so " + what + "."
                            : " made " + Prose.count(end.added(), "addition")
                                    + ", which may lead to more, so another pass is needed."));
        }
        if (beat instanceof Beat.Predict predict) {
            Production production = predict.production();
            Phrase first = Phrase.prose("FIRST(%s)", spelling.body(production.body(), spelling::symbol));
            Phrase follow = named(Law.Phase.FOLLOW, production.head());
            Phrase parts = production.body().isEmpty()
                    ? follow
                    : predict.vanishes()
                            ? Phrase.prose("%s without %s, with %s", first, spelling.empty(), follow)
                            : first;
            return Phrase.prose(
                    "PREDICT(%s) is %s, because the body " + (predict.vanishes() ? "can" : "cannot") + " vanish: %s.",
                    production(production),
                    parts,
                    set(analysis.table().predict(production)));
        }
        if (beat instanceof Beat.Enter enter) {
            return Phrase.prose(
                    "%s" + (enter.isRival() ? "; the cell is taken already, so this is a conflict." : "."),
                    entry(enter));
        }
        if (beat instanceof Beat.Explain explain) {
            return Phrase.prose("%s: %s.", findings.headline(explain.clash()), findings.reason(explain.clash()));
        }
        if (beat instanceof Beat.TwoTrees) {
            return findings.ambiguityVerdict();
        }
        Review.Verdict verdict =
                new Review(program, spelling.conventions().end().sign()).verdict();
        return Phrase.prose(
                analysis.isLl1() ? "No cell holds two productions, so the grammar is LL(1)." : "%s",
                Phrase.of(verdict.headline() + " " + findings.lookaheadVerdict(), Ink.TEXT, Face.SANS));
    }

    /** The chain of productions behind what the step adds. */
    List<Phrase> why(Beat beat) {
        if (beat instanceof Beat.Found found) {
            return chain(Optional.of(found.fact()));
        }
        if (beat instanceof Beat.Enter enter) {
            Production production = enter.production();
            Optional<Fact> cause = passes.flatMap(known -> enter.byFollow()
                    ? known.reason(Law.Phase.FOLLOW, production.head(), enter.column())
                    : analysis.nullable().leaders(production.body()).stream()
                            .flatMap(leader -> known.reason(Law.Phase.FIRST, leader, enter.column()).stream())
                            .findFirst());
            return Stream.concat(Stream.of(Phrase.prose("%s.", entry(enter))), chain(cause).stream())
                    .toList();
        }
        return List.of();
    }

    Phrase law(Law law) {
        Phrase end = spelling.symbol(Terminal.END);
        return switch (law) {
            case EMPTY_BODY -> Phrase.prose("If A → %s, then A is nullable.", spelling.empty());
            case NULLABLE_BODY -> Phrase.prose("If A → α and every symbol of α is nullable, then so is A.");
            case LEADING_TERMINAL -> Phrase.prose("If A → α t β and α can vanish, t is in FIRST(A).");
            case LEADING_NONTERMINAL ->
                Phrase.prose("If A → α B β and α can vanish, FIRST(B) without %s is in FIRST(A).", spelling.empty());
            case END_FOLLOWS_START -> Phrase.prose("%s is in FOLLOW of the start symbol.", end);
            case FIRST_OF_REST -> Phrase.prose("If A → α B β, FIRST(β) without %s is in FOLLOW(B).", spelling.empty());
            case FOLLOW_OF_HEAD -> Phrase.prose("If A → α B β and β can vanish, FOLLOW(A) is in FOLLOW(B).");
            case PREDICT_BY_FIRST -> Phrase.prose("PREDICT(A → α) has FIRST(α) without %s.", spelling.empty());
            case PREDICT_BY_FOLLOW -> Phrase.prose("If α can vanish, it has FOLLOW(A) too.");
            case ENTRY_BY_FIRST -> Phrase.prose("A → α goes in M[A, t] for each t in FIRST(α): a solid box.");
            case ENTRY_BY_FOLLOW -> Phrase.prose("If α can vanish, also for each t in FOLLOW(A): a dashed box.");
        };
    }

    Phrase set(Collection<Terminal> terminals) {
        List<Phrase> members = new ArrayList<>(
                terminals.stream().limit(LARGEST_SET).map(spelling::member).toList());
        if (terminals.size() > LARGEST_SET) {
            members.add(Phrase.ELLIPSIS);
        }
        return Phrase.source("{%s}", Phrase.join(Phrase.code(", "), members));
    }

    private List<Phrase> chain(Optional<Fact> fact) {
        return fact.stream()
                .flatMap(Fact::chain)
                .limit(LONGEST_CHAIN)
                .map(this::reason)
                .toList();
    }

    private Phrase reason(Fact fact) {
        Phrase owner = spelling.symbol(fact.owner());
        Phrase claim = fact.element()
                .map(t -> Phrase.prose("%s is in %s", spelling.quoted(t), named(fact.phase(), fact.owner())))
                .orElse(Phrase.prose("%s is nullable", owner));
        Phrase by = fact.production().map(this::production).orElse(Phrase.EMPTY);
        List<Symbol> body = fact.production().map(Production::body).orElse(List.of());
        Phrase source =
                fact.cause().map(cause -> named(cause.phase(), cause.owner())).orElse(Phrase.EMPTY);
        Phrase leader =
                fact.cause().map(cause -> spelling.symbol(cause.owner())).orElse(Phrase.prose("it"));
        boolean isNext = fact.at() + 1 < body.size()
                && body.get(fact.at() + 1)
                        .equals(fact.cause()
                                .<Symbol>map(Fact::owner)
                                .or(fact::element)
                                .orElse(fact.owner()));
        Phrase because = switch (fact.law()) {
            case EMPTY_BODY -> Phrase.prose("of %s", by);
            case NULLABLE_BODY -> Phrase.prose("all of %s can vanish", by);
            case LEADING_TERMINAL, LEADING_NONTERMINAL ->
                Phrase.prose(
                        fact.at() == 0 ? "%s starts with %s" : "%s can start with %s once what is before it vanishes",
                        by,
                        leader);
            case END_FOLLOWS_START -> Phrase.prose("%s is the start symbol", owner);
            case FIRST_OF_REST ->
                Phrase.prose(
                        isNext
                                ? "%s comes right after %s in %s"
                                : "%s comes after %s in %s, with only nullable symbols between",
                        leader,
                        owner,
                        by);
            default ->
                Phrase.prose(fact.at() + 1 == body.size() ? "%s ends %s" : "all after %s in %s can vanish", owner, by);
        };
        boolean copies = fact.element().isPresent() && fact.cause().isPresent();
        return Phrase.prose(
                "%s, because %s%s.", claim, because, copies ? Phrase.prose(" and it is in %s", source) : Phrase.EMPTY);
    }

    private Phrase entry(Beat.Enter enter) {
        Production production = enter.production();
        Phrase token = spelling.quoted(enter.column());
        Phrase because = enter.byFollow()
                ? Phrase.prose("the body can vanish and %s is in %s", token, named(Law.Phase.FOLLOW, production.head()))
                : Phrase.prose("%s is in FIRST(%s)", token, spelling.body(production.body(), spelling::symbol));
        return Phrase.prose(
                "M[%s, %s] gets %s, because %s",
                spelling.symbol(production.head()), token, production(production), because);
    }

    private Phrase named(Law.Phase phase, Nonterminal owner) {
        return Phrase.prose(phase + "(%s)", spelling.symbol(owner));
    }

    private Phrase production(Production production) {
        return spelling.production(production, spelling::symbol);
    }
}
