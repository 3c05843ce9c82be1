package descent.fit.search;

import descent.analysis.language.SearchBudget;
import descent.fit.words.TokenMeaning;
import descent.grammar.Lesson;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.grammar.TokenRule;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The tokens that are no part of the code: a grammar often describes its comments and white space, and never uses them. */
final class UnusedTokens {
    private static final Pattern COMMENT = Pattern.compile("(?i).*([ck]omm?ent|注释|коммент).*");
    private static final List<String> OPENERS = List.of("//", "/*", "(*");

    private final Lesson lesson;
    private final SearchBudget budget;
    private final Map<Nonterminal, Set<Terminal>> inCode = new HashMap<>();
    private final Map<Nonterminal, Set<Terminal>> inUse = new HashMap<>();

    UnusedTokens(Lesson lesson, SearchBudget budget) {
        this.lesson = lesson;
        this.budget = budget;
    }

    /** Whether the start symbol reaches it other than through a rule for comments. */
    boolean isCode(Terminal type, Nonterminal start) {
        return inCode.computeIfAbsent(start, from -> reach(from, false)).contains(type);
    }

    /** Whether the start symbol reaches it at all. */
    boolean isUsed(Terminal type, Nonterminal start) {
        return inUse.computeIfAbsent(start, from -> reach(from, true)).contains(type);
    }

    /** Skips the token at the stop, if the file defines it as a comment or white space and no rule in use has it. */
    Optional<CandidateChange> skipping(SampleRunner.Stop stop, String text, DirectiveSet directives) {
        Terminal type = stop.found().type();
        String found = stop.found().span().of(text);
        List<TokenRule> rules = lesson.lexicon().tokens().stream()
                .filter(rule -> rule.type().equals(type))
                .toList();
        boolean isLayout = found.isBlank()
                || COMMENT.matcher(type.spelling()).matches()
                || OPENERS.stream().anyMatch(opener -> found.startsWith(opener) && !found.equals(opener));
        if (rules.isEmpty() || !isLayout || isUsed(type, directives.start())) {
            return Optional.empty();
        }
        DirectiveSet changed = directives.retiring(type);
        for (TokenRule rule : rules) {
            changed = changed.skipping(rule.isPattern() ? rule.text() : TokenMeaning.quoted(rule.text()));
        }
        return Optional.of(new CandidateChange(changed, CandidateChange.SUPPORTED / 4));
    }

    private Set<Terminal> reach(Nonterminal start, boolean entersComments) {
        Set<Terminal> terminals = new HashSet<>(List.of(Terminal.END));
        Set<Nonterminal> seen = new HashSet<>(List.of(start));
        Deque<Nonterminal> todo = new ArrayDeque<>(seen);
        while (!todo.isEmpty()) {
            for (Production production : lesson.grammar().productionsOf(todo.pop())) {
                budget.spend(1);
                for (Symbol symbol : production.body()) {
                    if (symbol instanceof Terminal terminal) {
                        terminals.add(terminal);
                    } else if (symbol instanceof Nonterminal next
                            && seen.add(next)
                            && (entersComments || !COMMENT.matcher(next.name()).matches())) {
                        todo.push(next);
                    }
                }
            }
        }
        return terminals;
    }
}
