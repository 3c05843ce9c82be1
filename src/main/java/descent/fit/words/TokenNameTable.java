package descent.fit.words;

import descent.source.Release;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** What the names of tokens say, as {@code token-names.txt} lists it. */
public final class TokenNameTable {
    /**
     * What one kind of name may stand for.
     *
     * @param order its place in the table, which settles a tie
     * @param isWord whether it is likely to be a keyword
     * @param isMixed whether one token may have several of the meanings
     * @param members for a set such as the comparisons: for each member, the ways to write it
     */
    public record Row(
            int order,
            boolean isWord,
            boolean isMixed,
            List<String> texts,
            List<TokenShape.Family> families,
            List<Member> members) {
        public static final Row KEYWORD = new Row(0, true, false, List.of(), List.of(), List.of());
    }

    /** One of a set. A usual one belongs to it even if no sample has it. */
    public record Member(List<String> spellings, boolean isUsual) {}

    private record Entry(Pattern names, Row row) {}

    private static final List<Entry> ENTRIES = new ArrayList<>();
    private static final Map<String, List<String>> SYNONYMS = new HashMap<>();

    static {
        for (String line : Release.text("token-names.txt").lines().toList()) {
            if (line.startsWith("= ")) {
                List<String> words = List.of(line.substring(2).split(" ", -1));
                words.stream().filter(word -> word.length() > 1).forEach(word -> SYNONYMS.put(word, words));
            } else if (!line.isEmpty() && !line.startsWith("//")) {
                int gap = line.indexOf("  ");
                ENTRIES.add(new Entry(Pattern.compile(line.substring(0, gap)), row(line.substring(gap + 2))));
            }
        }
    }

    private TokenNameTable() {}

    /** The parts are in small letters, without accents. */
    public static Optional<Row> find(List<String> parts) {
        String joined = String.join("", parts);
        String spaced = String.join(" ", parts);
        for (Entry entry : ENTRIES) {
            if (entry.names().matcher(joined).matches()
                    || (parts.size() > 1 && entry.names().matcher(spaced).matches())) {
                return Optional.of(entry.row());
            }
        }
        return SYNONYMS.containsKey(joined) ? Optional.of(Row.KEYWORD) : Optional.empty();
    }

    /** The keywords that other languages have for this one, with itself. */
    public static List<String> synonyms(String word) {
        return SYNONYMS.getOrDefault(word, List.of());
    }

    /** The texts of a set such as {@code type}. */
    public static List<String> membersOf(String name) {
        return find(List.of(name)).stream()
                .flatMap(row -> row.members().stream())
                .flatMap(member -> member.spellings().stream())
                .toList();
    }

    private static Row row(String meanings) {
        List<String> words = List.of(meanings.split(" ", -1));
        List<String> texts = new ArrayList<>();
        List<TokenShape.Family> families = new ArrayList<>();
        List<Member> members = new ArrayList<>();
        for (String word : words) {
            if (List.of("WORD", "MIXED", "ANY").contains(word)) {
                continue;
            }
            if (words.contains("ANY")) {
                boolean isUsual = !word.startsWith("?");
                members.add(new Member(List.of(word.substring(isUsual ? 0 : 1).split(",", -1)), isUsual));
            } else if (word.length() > 1 && word.startsWith("#")) {
                families.add(TokenShape.Family.valueOf(word.substring(1)));
            } else {
                texts.add(word);
            }
        }
        return new Row(ENTRIES.size(), words.contains("WORD"), words.contains("MIXED"), texts, families, members);
    }
}
