package descent.practice;

import descent.grammar.Terminal;
import descent.parser.ParserDefinition;
import descent.source.Prose;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A set as a student typed it. Order, commas, braces and the spelling of ε do not matter.
 *
 * @param stranger the first word that is no terminal
 */
record TypedSet(Set<Terminal> terminals, boolean hasEmpty, Optional<String> stranger) {
    static final Set<String> EMPTY_STRING =
            Set.of("ε", "ϵ", "ɛ", "∈", "λ", "epsilon", "eps", "lambda", "empty", "<empty>", "e", "#", "\"\"", "''");

    private static final Set<String> EMPTY_SET = Set.of("∅", "ø", "-", "none");
    private static final Pattern PIECE = Pattern.compile("\"[^\"]*\"|'[^'\\s]+'|''|,|[^\\s,]+");

    static TypedSet read(String typed, ParserDefinition parser) {
        Map<String, Terminal> known = spellings(parser);
        String text = withoutBraces(typed.strip(), known);
        Set<Terminal> terminals = new LinkedHashSet<>();
        boolean hasEmpty = false;
        List<MatchResult> pieces = PIECE.matcher(text).results().toList();
        for (int i = 0; i < pieces.size(); i++) {
            String piece = pieces.get(i).group();
            if (piece.equals(",") && !(known.containsKey(",") && isElement(pieces, i))) {
                continue;
            }
            boolean isQuoted =
                    piece.length() > 2 && "\"'".indexOf(piece.charAt(0)) >= 0 && piece.endsWith(piece.substring(0, 1));
            String inside = isQuoted ? piece.substring(1, piece.length() - 1) : piece;
            Terminal whole = known.getOrDefault(piece, known.get(inside));
            if (whole != null) {
                terminals.add(whole);
            } else if (EMPTY_STRING.contains(piece.toLowerCase(Locale.ROOT))) {
                hasEmpty = true;
            } else if (!(pieces.size() == 1 && EMPTY_SET.contains(piece.toLowerCase(Locale.ROOT)))
                    && !takeApart(piece, known, terminals)) {
                return new TypedSet(terminals, hasEmpty, Optional.of(piece));
            }
        }
        return new TypedSet(terminals, hasEmpty, Optional.empty());
    }

    /** A terminal's own name comes before another way to write a different one. */
    private static Map<String, Terminal> spellings(ParserDefinition parser) {
        Map<String, Terminal> known = new HashMap<>();
        List<Terminal> terminals = parser.asWritten().grammar().lookaheads();
        terminals.forEach(terminal -> known.put(terminal.name(), terminal));
        for (Terminal terminal : terminals) {
            known.putIfAbsent(terminal.isEnd() ? "EOF" : terminal.spelling(), terminal);
            known.putIfAbsent(terminal.isEnd() ? "eof" : Prose.visible(terminal.spelling()), terminal);
            parser.lexer().sign(terminal).ifPresent(sign -> known.putIfAbsent(sign, terminal));
        }
        return known;
    }

    /** Where braces are terminals, a pair with nothing inside is those two. */
    private static String withoutBraces(String text, Map<String, Terminal> known) {
        if (!text.startsWith("{") || !text.endsWith("}")) {
            return text;
        }
        String inside = text.substring(1, text.length() - 1);
        return known.containsKey("{") && !inside.isEmpty() && inside.isBlank() ? text : inside;
    }

    /** Where the comma is a terminal, it separates only if it touches the element before it and another follows. */
    private static boolean isElement(List<MatchResult> pieces, int at) {
        if (at == 0 || at == pieces.size() - 1) {
            return true;
        }
        MatchResult before = pieces.get(at - 1);
        return before.end() < pieces.get(at).start() || (before.group().equals(",") && !isElement(pieces, at - 1));
    }

    /** Signs may be typed with no space between them, as in {@code +)$}. */
    private static boolean takeApart(String word, Map<String, Terminal> known, Set<Terminal> terminals) {
        for (int at = 0; at < word.length(); ) {
            int end = Math.min(word.length(), at + 40);
            while (end > at && !known.containsKey(word.substring(at, end))) {
                end--;
            }
            if (end == at) {
                return false;
            }
            terminals.add(known.get(word.substring(at, end)));
            at = end;
        }
        return true;
    }
}
