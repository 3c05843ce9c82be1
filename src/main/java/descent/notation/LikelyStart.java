package descent.notation;

import descent.grammar.Alternative;
import descent.grammar.Grammar;
import descent.grammar.Lesson;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Rule;
import descent.grammar.Symbol;
import descent.source.Diagnostic;
import descent.source.Fix;
import descent.source.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Questions whether the first rule starts the grammar, and whether the file has only one. */
final class LikelyStart {
    private LikelyStart() {}

    static void offer(String text, Lesson lesson, Remarks remarks) {
        Grammar grammar = lesson.grammar();
        Set<Nonterminal> seen = new HashSet<>();
        Nonterminal root = grammar.start();
        // Only the last search can have started at a symbol that reaches all the others.
        for (Nonterminal nonterminal : grammar.written()) {
            if (!seen.contains(nonterminal)) {
                reach(grammar, nonterminal, seen);
                root = nonterminal;
            }
        }
        if (!root.equals(grammar.start())
                && reach(grammar, root, new HashSet<>()).size()
                        == grammar.nonterminals().size()) {
            remarks.add(Diagnostic.note(
                            lesson.rules().get(0).headSpan(),
                            grammar.start() + " is read as the start symbol, since its rule is first. But only " + root
                                    + " reaches every rule.")
                    .offering(
                            ToolFormat.of(text).isPresent()
                                    ? new Fix[0]
                                    : new Fix[] {Fix.replacing("Start at " + root, Span.at(0), "%start " + root + "\n")
                                    }));
        }
        secondGrammar(text, lesson, remarks);
    }

    /** The start symbol comes back after other rules and after a line of other text, such as a heading. */
    private static void secondGrammar(String text, Lesson lesson, Remarks remarks) {
        List<Rule> rules = lesson.rules();
        Nonterminal start = lesson.grammar().start();
        for (int i = 1; i < rules.size(); i++) {
            List<Alternative> before = rules.get(i - 1).alternatives();
            int from = before.get(before.size() - 1).span().end();
            int at = rules.get(i).headSpan().start();
            if (rules.get(i).head().equals(start)
                    && !rules.get(i - 1).head().equals(start)
                    && from < at
                    && text.substring(from, at)
                            .lines()
                            .skip(1)
                            .anyMatch(line -> !line.isBlank()
                                    && Character.isLetter(line.strip().charAt(0)))) {
                Span rest = new Span(text.lastIndexOf('\n', at) + 1, text.length());
                remarks.add(Diagnostic.warning(
                                rules.get(i).headSpan(),
                                "A second grammar seems to start here. Its rules are read as part of the first.")
                        .offering(Fix.replacing(
                                "Make the rest a comment",
                                rest,
                                rest.of(text)
                                        .lines()
                                        .map(line -> line.isBlank() || line.startsWith("%")
                                                ? line + "\n"
                                                : "// " + line + "\n")
                                        .collect(Collectors.joining()))));
                return;
            }
        }
    }

    private static Set<Nonterminal> reach(Grammar grammar, Nonterminal from, Set<Nonterminal> seen) {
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
