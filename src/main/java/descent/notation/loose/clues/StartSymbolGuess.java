package descent.notation.loose.clues;

import descent.grammar.Grammar;
import descent.grammar.Lesson;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.notation.outline.Outline;
import descent.notation.outline.Word;
import descent.notation.remarks.Doubt;
import descent.notation.remarks.Remarks;
import descent.source.Diagnostic;
import descent.source.QuickFix;
import descent.source.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Questions whether the first rule starts the grammar. */
public final class StartSymbolGuess {
    private static final Pattern CUSTOMARY = Pattern.compile(
            "prog(ram(a|me)?)?|start(symbol)?|goal|root|axioma?|(compilation|translation|comp)unit|systemgoal|script|программа|程序");

    private static final Pattern ANNOUNCEMENT = Pattern.compile(
            "(?iu).{0,12}(?:start(?:ing)?[ _-]?(?:symbol|variable|rule)?|axiom[ae]?|(?-i:\\bS(?= ?=))|s[ií]mbolo inicial)(?: is)?\\s{0,9}[:=]?\\s{1,9}(\\S{1,60}?)\\.?");

    private StartSymbolGuess() {}

    /**
     * Takes another start symbol than the first rule's, where a heading names it, or the first would leave rules out.
     * Descent's own notation promises the first rule, so there another is only offered.
     */
    public static Optional<Word> infer(List<Outline.Draft> drafts, List<RuleLine> strays, Remarks remarks) {
        RuleReferences references = RuleReferences.of(drafts);
        String first = drafts.get(0).head().text();
        Set<String> heads = Outline.heads(drafts);
        int reached = references.reach(first).size();
        Optional<String> announced = strays.stream()
                .map(row -> ANNOUNCEMENT.matcher(row.line().text()))
                .filter(Matcher::matches)
                .map(line -> line.group(1))
                .flatMap(name -> Stream.of(name, "<" + name + ">"))
                .filter(heads::contains)
                .findFirst();
        Optional<String> named = references.roots().stream()
                .filter(name -> remarks.isForeign() && isCustomary(name) && !isCustomary(first))
                .findFirst()
                .filter(name -> references.reach(name).size() > reached);
        Optional<String> widest = Optional.of(references)
                .filter(any -> remarks.isForeign() && reached < heads.size() && !isCustomary(first))
                .flatMap(RuleReferences::widest)
                .filter(name -> references.reach(name).size() * 3 > heads.size() * 2)
                .filter(name -> reached == 1 || references.reach(name).contains(first))
                .filter(name -> reached * 2 <= references.reach(name).size() && heads.size() > 3);
        Optional<Word> start = announced
                .or(() -> named)
                .or(() -> widest)
                .filter(name -> !name.equals(first))
                .flatMap(name -> drafts.stream()
                        .map(Outline.Draft::head)
                        .filter(head -> head.text().equals(name))
                        .findFirst());
        start.ifPresent(head -> {
            remarks.foreign();
            remarks.add(Diagnostic.note(
                            head.span(),
                            head.text() + " is read as the start symbol, since "
                                    + (announced.isPresent()
                                            ? "the text says so."
                                            : "it reaches more rules than " + first + "."))
                    .offering(startAt(new Nonterminal(first))));
        });
        return start;
    }

    public static boolean isCustomary(String name) {
        return CUSTOMARY.matcher(SimilarNames.core(name)).matches();
    }

    public static void offer(Lesson lesson, Remarks remarks) {
        Grammar grammar = lesson.grammar();
        root(grammar)
                .ifPresent(root -> remarks.add(Diagnostic.note(
                                lesson.rules().get(0).headSpan(),
                                grammar.start() + " is read as the start symbol, since its rule is first. But only "
                                        + root + " reaches every rule.")
                        .offering(remarks.isToolFormat() ? new QuickFix[0] : new QuickFix[] {startAt(root)})));
    }

    /** Doubts a first rule that does not reach a rule with a name such as {@code program}, which reaches more. */
    public static void doubt(Lesson lesson, Remarks remarks) {
        Grammar grammar = lesson.grammar();
        Set<Nonterminal> reached = reach(grammar, grammar.start(), new HashSet<>());
        grammar.written().stream()
                .filter(name -> !reached.contains(name)
                        && isCustomary(name.name())
                        && !isCustomary(grammar.start().name()))
                .findFirst()
                .filter(name -> !remarks.isToolFormat()
                        && reach(grammar, name, new HashSet<>()).size() > reached.size())
                .ifPresent(name -> remarks.doubt(new Doubt(
                        Doubt.Kind.UNREACHABLE,
                        lesson.rules().get(0).headSpan(),
                        grammar.start() + " is read as the start symbol, since its rule is first, and " + name
                                + " cannot be reached from it.",
                        "Name the start symbol with %start.",
                        startAt(name),
                        startAt(grammar.start()))));
    }

    public static QuickFix startAt(Nonterminal name) {
        return QuickFix.replacing("Start at " + name, Span.at(0), "%start " + name + "\n");
    }

    /** The nonterminal that reaches every rule, if the start symbol does not. */
    public static Optional<Nonterminal> root(Grammar grammar) {
        Set<Nonterminal> seen = reach(grammar, grammar.start(), new HashSet<>());
        Nonterminal root = grammar.start();
        // Only the last search can have started at a symbol that reaches all the others.
        for (Nonterminal nonterminal : grammar.written()) {
            if (!seen.contains(nonterminal)) {
                reach(grammar, nonterminal, seen);
                root = nonterminal;
            }
        }
        return Optional.of(root)
                .filter(last -> !last.equals(grammar.start())
                        && reach(grammar, last, new HashSet<>()).size()
                                == grammar.nonterminals().size());
    }

    public static Set<Nonterminal> reach(Grammar grammar, Nonterminal from, Set<Nonterminal> seen) {
        Deque<Nonterminal> waiting = new ArrayDeque<>(List.of(from));
        seen.add(from);
        while (!waiting.isEmpty()) {
            for (Production production : grammar.productionsOf(waiting.pop())) {
                for (Symbol symbol : production.body()) {
                    if (symbol instanceof Nonterminal next && seen.add(next)) {
                        waiting.push(next);
                    }
                }
            }
        }
        return seen;
    }
}
