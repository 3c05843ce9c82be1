package descent.parser.code;

import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.source.SynonymTable;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names for the parts of a rule that are fit for code: by the part's role where the keywords show it, and else by its symbol. */
public final class PartNames {
    private static final Map<String, String> AFTER_KEYWORD = SynonymTable.of("""
            test       if elif elsif elseif while until
            thenPart   then
            elsePart   else
            body       do
            """);

    /** The part after the bracket of {@code if ( test )}. */
    private static final Map<String, String> AFTER_TEST = Map.of("if", "thenPart", "while", "body", "for", "body");

    /** The keywords of Java, Python and C++, and what their programs cannot use as a name for another reason. */
    private static final Set<String> RESERVED =
            Set.of(("abstract alignas alignof and as asm assert async auto await bitand bitor"
                            + " bool boolean break byte case catch char class clone compl concept const consteval constexpr continue"
                            + " decltype def default del delete do double elif else enum errno except explicit export extends extern false"
                            + " final finalize finally float for friend from getClass global goto hashCode if implements import in"
                            + " inline instanceof int interface is lambda linux long mutable namespace native new noexcept nonlocal not"
                            + " notify notifyAll null nullptr operator or package pass private protected public raise register requires"
                            + " return short signed sizeof static stderr stdin stdout strictfp struct super switch synchronized template"
                            + " this throw throws toString transient true try typedef typeid typename union unix unsigned using virtual"
                            + " void volatile wait while with xor yield")
                    .split(" ", -1));

    private PartNames() {}

    /** The role of the phrase that comes after those symbols of its alternative. */
    public static Optional<String> role(List<Symbol> before) {
        List<String> words = before.stream()
                .map(symbol -> symbol instanceof Terminal terminal
                        ? terminal.spelling().toLowerCase(Locale.ROOT)
                        : "")
                .filter(word -> !word.equals("(") && !word.equals("lparen"))
                .toList();
        if (words.isEmpty()) {
            return Optional.empty();
        }
        String last = words.get(words.size() - 1);
        return Optional.ofNullable(
                last.equals(")") || last.equals("rparen") ? AFTER_TEST.get(words.get(0)) : AFTER_KEYWORD.get(last));
    }

    /** As in {@code ifStmt}; the fallback if nothing is left of the name. */
    public static String variable(String name, String fallback) {
        String type = type(name);
        String lower = type.isEmpty() ? fallback : Character.toLowerCase(type.charAt(0)) + type.substring(1);
        return RESERVED.contains(lower) ? lower + "Part" : lower;
    }

    /** As in {@code IfStmt}, in ASCII; empty if the name has no such letter. */
    public static String type(String name) {
        return Stream.of(AsciiLetters.of(name.replaceAll("['′’]", " prime "))
                        .replaceFirst("^[^A-Za-z]+", "")
                        .split("[^A-Za-z0-9]+", -1))
                .filter(word -> !word.isEmpty())
                .map(word -> Character.toUpperCase(word.charAt(0))
                        + (word.equals(word.toUpperCase(Locale.ROOT)) ? word.toLowerCase(Locale.ROOT) : word)
                                .substring(1))
                .collect(Collectors.joining());
    }

    /** The wish, or else that with the lowest number after it that is free. It is then taken. */
    public static String fresh(String wish, Set<String> taken) {
        String name = wish;
        for (int n = 2; !taken.add(name); n++) {
            name = wish + n;
        }
        return name;
    }
}
