package descent.notation.writing;

import descent.grammar.Grammar;
import descent.grammar.Lesson;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.source.Prose;
import descent.source.RefusalException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A grammar as JFLAP saves it.
 *
 * @param losses what JFLAP cannot hold, and what was renamed for it
 */
public record JflapWriter(String xml, List<String> losses) {
    private static final String CAPITALS = "SABCDEFGHIJKLMNOPQRTUVWXYZ";
    private static final String SMALL = "abcdefghijklmnopqrstuvwxyz0123456789+-*/=<>,;:.!?%&@#^_";

    /** In JFLAP each symbol is one character, capitals are nonterminals, and the first production's is the start symbol. */
    public static JflapWriter of(Lesson lesson) throws RefusalException {
        Grammar grammar = lesson.grammar();
        Map<Symbol, String> letters = new LinkedHashMap<>();
        name(grammar.nonterminals(), CAPITALS, "nonterminals", letters);
        name(grammar.terminals(), SMALL, "terminals", letters);

        List<String> losses = new ArrayList<>();
        List<String> renamed = letters.entrySet().stream()
                .filter(letter -> !letter.getValue().equals(spelling(letter.getKey())))
                .map(letter -> Prose.excerpt(letter.getKey().name()) + " is " + letter.getValue())
                .toList();
        if (!renamed.isEmpty()) {
            losses.add("JFLAP's symbols have one character, so " + Prose.list(renamed, "and") + ".");
        }
        if (grammar.hasHelpers()) {
            losses.add("EBNF is written out as plain rules.");
        }
        if (!lesson.inputs().isEmpty()
                || !lesson.lexicon().tokens().isEmpty()
                || !lesson.lexicon().skips().isEmpty()
                || lesson.lexicon().anyCase()
                || !lesson.precedence().levels().isEmpty()
                || !lesson.title().isEmpty()
                || !lesson.errorRules().isEmpty()
                || !lesson.nodeNames().isEmpty()) {
            losses.add("Only the rules are kept: JFLAP has no place for directives.");
        }

        StringBuilder xml = new StringBuilder(
                "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n<structure>\n\t<type>grammar</type>\n");
        grammar.productions().stream()
                .sorted(Comparator.comparing(production -> !production.head().equals(grammar.start())))
                .forEach(production -> {
                    String right = production.body().stream()
                            .map(letters::get)
                            .collect(Collectors.joining())
                            .replace("&", "&amp;")
                            .replace("<", "&lt;")
                            .replace(">", "&gt;");
                    xml.append("\t<production>\n\t\t<left>")
                            .append(letters.get(production.head()))
                            .append("</left>\n\t\t")
                            .append(right.isEmpty() ? "<right/>" : "<right>" + right + "</right>")
                            .append("\n\t</production>\n");
                });
        return new JflapWriter(xml.append("</structure>\n").toString(), List.copyOf(losses));
    }

    /** A symbol keeps its own character if it can, then its initial, and otherwise takes the first that is free. */
    private static void name(List<? extends Symbol> symbols, String pool, String kind, Map<Symbol, String> letters)
            throws RefusalException {
        boolean isCapital = pool.equals(CAPITALS);
        Set<String> taken = new HashSet<>();
        for (Symbol symbol : symbols) {
            String own = spelling(symbol);
            char c = own.charAt(0);
            boolean fits = isCapital ? pool.indexOf(c) >= 0 : c > ' ' && c <= '~' && !Character.isUpperCase(c);
            if (own.length() == 1 && fits && taken.add(own)) {
                letters.put(symbol, own);
            }
        }
        for (Symbol symbol : symbols) {
            String own = isCapital
                    ? spelling(symbol).toUpperCase(Locale.ROOT)
                    : spelling(symbol).toLowerCase(Locale.ROOT);
            if (!letters.containsKey(symbol)) {
                String letter = (own + pool)
                        .chars()
                        .filter(c -> pool.indexOf(c) >= 0)
                        .mapToObj(Character::toString)
                        .filter(free -> !taken.contains(free))
                        .findFirst()
                        .orElseThrow(() ->
                                new RefusalException("JFLAP's symbols have one character, and there are not enough for "
                                        + symbols.size() + " " + kind + "."));
                taken.add(letter);
                letters.put(symbol, letter);
            }
        }
    }

    private static String spelling(Symbol symbol) {
        return symbol instanceof Terminal terminal ? terminal.spelling() : symbol.name();
    }
}
