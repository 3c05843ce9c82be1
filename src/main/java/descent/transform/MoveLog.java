package descent.transform;

import descent.grammar.Alternative;
import descent.grammar.Grammar;
import descent.grammar.Lesson;
import descent.grammar.Nonterminal;
import descent.grammar.Rule;
import descent.grammar.Symbol;
import descent.grammar.Term;
import descent.notation.own.EbnfToBnf;
import descent.source.Cancellation;
import descent.source.Prose;
import descent.source.RefusalException;
import descent.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The moves of a transformation so far. Every change goes through here, where it is checked against the limits. */
final class MoveLog {
    static final int MOST_SYMBOLS = 100_000;
    static final int MOST_MOVES = 2000;
    /** Nobody can count more. */
    private static final int MOST_PRIMES = 5;

    private final IntermediateGrammar start;
    private final List<TransformMove> moves = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private final Map<Nonterminal, Nonterminal> parents = new HashMap<>();

    MoveLog(Lesson lesson) {
        start = IntermediateGrammar.of(lesson);
        lesson.grammar().nonterminals().forEach(a -> names.add(a.name()));
        Stream.concat(lesson.grammar().terminals().stream(), lesson.lexicon().named().stream())
                .forEach(t -> names.add(t.spelling()));
    }

    /** For trying another way from here. */
    MoveLog(MoveLog other) {
        start = other.start;
        adopt(other);
    }

    /** Takes over the moves of a log that has the same start. */
    void adopt(MoveLog other) {
        moves.clear();
        moves.addAll(other.moves);
        names.clear();
        names.addAll(other.names);
        parents.putAll(other.parents);
    }

    IntermediateGrammar start() {
        return start;
    }

    IntermediateGrammar now() {
        return moves.isEmpty() ? start : moves.get(moves.size() - 1).after();
    }

    List<TransformMove> moves() {
        return List.copyOf(moves);
    }

    int size() {
        return moves.size();
    }

    void rollBackTo(int size) {
        moves.subList(size, moves.size()).clear();
    }

    /** A new name with one more prime, or else a number. Its rule will stand after its parent's. */
    Nonterminal primed(Nonterminal parent) {
        String name = parent.name();
        do {
            name = name.endsWith(">") ? name.substring(0, name.length() - 1) + "'>" : name + "'";
            if (name.contains("'".repeat(MOST_PRIMES + 1))) {
                return numbered(ancestor(parent), parent);
            }
        } while (!names.add(name));
        Nonterminal fresh = new Nonterminal(name);
        parents.put(fresh, parent);
        return fresh;
    }

    /** A new name with the next free number after the stem. Its rule will stand after the other's. */
    Nonterminal numbered(Nonterminal stem, Nonterminal after) {
        String name = stem.name();
        int end = name.endsWith(">") ? name.length() - 1 : name.length();
        String opening = name.substring(0, end) + (Character.isLetter(name.charAt(end - 1)) ? "" : "_");
        int number = 1;
        while (!names.add(opening + number + name.substring(end))) {
            number++;
        }
        Nonterminal fresh = new Nonterminal(opening + number + name.substring(end));
        parents.put(fresh, after);
        return fresh;
    }

    /** The written nonterminal that this one descends from. */
    Nonterminal ancestor(Nonterminal nonterminal) {
        Nonterminal oldest = nonterminal;
        for (Nonterminal parent = nonterminal; parent != null; parent = parents.get(parent)) {
            oldest = parent;
        }
        return start.original().owner(oldest);
    }

    void expand(Nonterminal owner) throws RefusalException {
        Set<Nonterminal> folded = new HashSet<>(now().folded());
        if (folded.remove(owner)) {
            add(new TransformMove(
                    TransformMove.Kind.EXPAND,
                    List.of(owner),
                    List.of(),
                    new IntermediateGrammar(start.lesson(), now().rules(), folded)));
        }
    }

    void change(TransformMove.Kind kind, List<Nonterminal> subjects, Map<Nonterminal, List<List<Symbol>>> changes)
            throws RefusalException {
        change(kind, subjects, List.of(), changes);
    }

    /** A rule that is given no alternatives is removed. EBNF that the change touches is expanded first, as a move of its own. */
    void change(
            TransformMove.Kind kind,
            List<Nonterminal> subjects,
            List<Symbol> symbols,
            Map<Nonterminal, List<List<Symbol>>> changes)
            throws RefusalException {
        Grammar original = start.original();
        for (Map.Entry<Nonterminal, List<List<Symbol>>> change : changes.entrySet()) {
            Nonterminal owner = original.owner(change.getKey());
            if (!changes.getOrDefault(owner, now().of(owner)).isEmpty()) {
                expand(owner);
            }
            for (Symbol used : change.getValue().stream()
                    .flatMap(List::stream)
                    .filter(original::isHelper)
                    .toList()) {
                expand(original.owner((Nonterminal) used));
            }
        }
        List<Nonterminal> order = new ArrayList<>(now().rules().keySet());
        for (Nonterminal fresh : changes.keySet().stream()
                .filter(a -> !now().rules().containsKey(a))
                .toList()) {
            order.add(order.indexOf(parents.get(fresh)) + 1, fresh);
        }
        Map<Nonterminal, List<List<Symbol>>> rules = new LinkedHashMap<>();
        order.forEach(a -> rules.put(
                a, changes.containsKey(a) ? changes.get(a).stream().distinct().toList() : now().of(a)));
        rules.values().removeIf(List::isEmpty);
        check(
                rules.values().stream().mapToLong(List::size).sum(),
                rules.values().stream()
                        .flatMap(List::stream)
                        .mapToLong(List::size)
                        .sum());
        add(new TransformMove(kind, subjects, symbols, new IntermediateGrammar(start.lesson(), rules, now().folded())));
    }

    /** Gives one rule other alternatives, which may have new EBNF. No change to the plain productions can follow this. */
    void rewrite(TransformMove.Kind kind, List<Nonterminal> subjects, List<Alternative> alternatives)
            throws RefusalException {
        check(alternatives.size(), Term.uses(alternatives).count());
        List<Rule> rules = now().visible().stream()
                .map(head -> new Rule(
                        head, Span.at(0), head.equals(subjects.get(0)) ? alternatives : now().alternatives(head)))
                .toList();
        Lesson lesson =
                start.lesson().with(rules, EbnfToBnf.of(rules, start.original().start()));
        add(new TransformMove(kind, subjects, List.of(), IntermediateGrammar.of(lesson)));
    }

    static void check(long productions, long symbols) throws RefusalException {
        if (productions > Grammar.MOST_PRODUCTIONS || symbols > MOST_SYMBOLS) {
            throw new RefusalException(
                    "The grammar would grow past " + Prose.count(Grammar.MOST_PRODUCTIONS, "production") + " or "
                            + Prose.count(MOST_SYMBOLS, "symbol") + ".");
        }
    }

    private void add(TransformMove move) throws RefusalException {
        Cancellation.check();
        if (moves.size() == MOST_MOVES) {
            throw new RefusalException(
                    "The transformation would take more than " + Prose.count(MOST_MOVES, "step") + ".");
        }
        moves.add(move);
    }
}
