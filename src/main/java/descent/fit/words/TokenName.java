package descent.fit.words;

import descent.grammar.Terminal;
import descent.lexer.CustomaryTokens;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * The name of an undefined token, taken apart: {@code KW_END_IF} has the scheme {@code KW_} and the stem {@code END_IF}.
 *
 * @param scheme what the grammar puts before and after many names, in small letters; empty if nothing
 * @param row what the stem says, if anything
 */
public record TokenName(Terminal terminal, String scheme, String stem, Optional<TokenNameTable.Row> row) {
    private static final Pattern BOUNDARY =
            Pattern.compile("[^\\pL\\pN]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");
    private static final Pattern ACCENT = Pattern.compile("(?<=[a-z])\\p{M}+");
    private static final Pattern CODE = Pattern.compile("[a-z]|[a-z]*[0-9]+");
    private static final Set<String> FOR_KEYWORDS =
            Set.of("kw", "key", "keyword", "kwd", "rw", "res", "reserved", "pr", "pc");
    private static final Set<String> FOR_SIGNS = Set.of("op", "oper", "operator", "sep", "sign", "punct");
    private static final Set<String> FOR_TYPES = Set.of("type", "tipo", "ty");
    private static final Set<String> TYPES = Set.of(
            "int", "integer", "float", "real", "double", "bool", "boolean", "char", "string", "str", "void", "inteiro",
            "entero");
    private static final Set<String> FOR_ANY = Set.of(
            "t",
            "tk",
            "tkn",
            "tok",
            "token",
            "k",
            "sym",
            "symbol",
            "sy",
            "op",
            "oper",
            "operator",
            "lex",
            "sep",
            "sign",
            "punct",
            "simb",
            "terminal");

    /** Unless it is a usual one, a prefix or suffix counts once it explains this many names. */
    private static final int LEAST_SHARED = 3;

    private static final int LONGEST_AFFIX = 8;
    private static final int LONGEST_NAME = 60;

    /** Whether a {@code %token} line can name it, and it could stand for something else than itself. */
    public static boolean isName(Terminal terminal) {
        String bare = bare(terminal);
        return SampleText.isWord(bare)
                && bare.length() <= LONGEST_NAME
                && !bare.endsWith("-")
                && !bare.contains("--")
                && !parts(bare).isEmpty()
                && bare.codePoints()
                        .allMatch(c -> Character.isLetterOrDigit(c)
                                || c == '_'
                                || c == '-'
                                || ((c == ' ' || c == '.') && !bare.equals(terminal.spelling())));
    }

    /** Whether it is for identifiers, as {@code id} and {@code table_name} are. */
    public static boolean isForNames(Terminal terminal) {
        return isName(terminal)
                && withoutUsualAffixes(terminal)
                        .says(row -> !row.isWord() && row.families().equals(List.of(TokenShape.Family.NAME)));
    }

    public static List<TokenName> of(List<Terminal> terminals) {
        List<TokenName> names = new ArrayList<>(
                terminals.stream().map(TokenName::withoutUsualAffixes).toList());
        for (boolean isPrefix : List.of(true, false)) {
            Map<String, List<Integer>> sharing = new HashMap<>();
            for (int i = 0; i < names.size(); i++) {
                String stem = names.get(i).stem;
                for (int n = 1; names.get(i).row.isEmpty() && n <= Math.min(LONGEST_AFFIX, stem.length() - 2); n++) {
                    String affix = isPrefix ? stem.substring(0, n) : stem.substring(stem.length() - n);
                    sharing.computeIfAbsent(affix, unseen -> new ArrayList<>()).add(i);
                }
            }
            sharing.keySet().stream()
                    .filter(affix -> sharing.getOrDefault(affix, List.of()).size() >= LEAST_SHARED)
                    .filter(affix -> !affix.toLowerCase(Locale.ROOT).contains("end"))
                    .sorted((one, other) ->
                            one.length() == other.length() ? one.compareTo(other) : other.length() - one.length())
                    .forEach(affix -> strip(names, sharing.getOrDefault(affix, List.of()), affix, isPrefix));
        }
        // OP is for operators, unless CP closes it.
        if (names.stream().anyMatch(name -> name.key().equals("cp"))) {
            names.replaceAll(name -> name.key().equals("op")
                    ? new TokenName(name.terminal, name.scheme, name.stem, TokenNameTable.find(List.of("lparen")))
                    : name);
        }
        return names;
    }

    public boolean says(Predicate<TokenNameTable.Row> test) {
        return row.filter(test).isPresent();
    }

    /** The stem in small letters, without accents or separators. */
    public String key() {
        return String.join("", parts());
    }

    /** The words of the stem, in small letters and without accents. */
    public List<String> parts() {
        return plainParts(stem);
    }

    static List<String> plainParts(String name) {
        return plain(parts(name));
    }

    /** Whether it is one letter or a number, such as {@code i} or {@code T12}. */
    public boolean isCode() {
        return row.isEmpty() && CODE.matcher(key()).matches();
    }

    /** Whether it is such as {@code OP1}. */
    public boolean isNumberedOperator() {
        return isCode() && key().length() > 2 && (key().startsWith("op") || FOR_SIGNS.contains(scheme));
    }

    /** Whether it says no more than that it is a sign, as {@code OP_IN} does, or is too short to go by. */
    public boolean mayBeAnySign() {
        return (FOR_SIGNS.contains(scheme) && says(TokenNameTable.Row::isWord))
                || (key().length() == 2
                        && !says(row -> row.isWord() || !row.families().isEmpty())
                        && !CustomaryTokens.knows(terminal));
    }

    /** Whether it is three letters that may be short for something else than the table says, as INC may be for an inclusion. */
    public boolean isAbbreviatedSign() {
        return key().length() == 3
                && says(row -> !row.isWord() && !row.texts().isEmpty())
                && !CustomaryTokens.knows(Terminal.of(key()));
    }

    /** Whether it is that keyword with a letter added, as BEGINN and PBEGIN are to keep clear of a C macro. */
    public boolean isPadded(String keyword) {
        String key = key();
        return row.isEmpty()
                && !isPlain()
                && key.length() == keyword.length() + 1
                && (key.startsWith(keyword) || key.endsWith(keyword));
    }

    /** Whether it is written as a program would have it: in small letters, with nothing around it. */
    public boolean isPlain() {
        return stem.equals(terminal.spelling()) && stem.equals(stem.toLowerCase(Locale.ROOT));
    }

    /** Tokens of one style are defined together, since evidence for some is evidence for the others. */
    public String style() {
        return !scheme.isEmpty()
                ? "affix"
                : !stem.equals(terminal.spelling()) ? "angles" : isPlain() ? "small" : "capitals";
    }

    /** The ways in which a program might spell it as a keyword, in some case. What looks like a scheme may be a part of the word. */
    public List<String> words() {
        Set<String> words = new LinkedHashSet<>(List.of(bare(terminal)));
        for (String separator : List.of("", "_", "-", ".", " ")) {
            words.add(String.join(separator, parts(stem)));
        }
        return List.copyOf(words);
    }

    private static void strip(List<TokenName> names, List<Integer> sharing, String affix, boolean isPrefix) {
        Map<Integer, TokenName> stripped = new HashMap<>();
        for (int i : sharing) {
            TokenName name = names.get(i);
            if (name.row.isEmpty() && (isPrefix ? name.stem.startsWith(affix) : name.stem.endsWith(affix))) {
                String rest = isPrefix
                        ? name.stem.substring(affix.length())
                        : name.stem.substring(0, name.stem.length() - affix.length());
                if (!parts(rest).isEmpty()) {
                    stripped.put(i, named(name.terminal, name.scheme + affix.toLowerCase(Locale.ROOT), rest));
                }
            }
        }
        long known =
                stripped.values().stream().filter(name -> name.row.isPresent()).count();
        if (known >= LEAST_SHARED && 2 * known >= stripped.size()) {
            stripped.forEach(names::set);
        }
    }

    private static TokenName withoutUsualAffixes(Terminal terminal) {
        TokenName name = named(terminal, "", bare(terminal));
        for (List<String> parts = parts(name.stem); parts.size() > 1; parts = parts(name.stem)) {
            String first = parts.get(0).toLowerCase(Locale.ROOT);
            String last = parts.get(parts.size() - 1).toLowerCase(Locale.ROOT);
            boolean isType = parts.size() == 2
                    && !Collections.disjoint(FOR_TYPES, List.of(first, last))
                    && !Collections.disjoint(TYPES, List.of(first, last));
            boolean isKeyword =
                    isType || (!last.equals("name") && (FOR_KEYWORDS.contains(first) || FOR_KEYWORDS.contains(last)));
            Set<String> affixes = isType ? FOR_TYPES : isKeyword ? FOR_KEYWORDS : FOR_ANY;
            // OP_RES is a sign, and nothing reserved.
            boolean isKnown = name.says(row -> !row.isWord()) && (!isKeyword || FOR_SIGNS.contains(first));
            if (isKnown || !(affixes.contains(first) || affixes.contains(last))) {
                break;
            }
            TokenName shorter = affixes.contains(first)
                    ? named(terminal, name.scheme + first, name.stem.substring(first.length()))
                    : named(terminal, name.scheme + last, name.stem.substring(0, name.stem.length() - last.length()));
            if (isKeyword) {
                // Some grammars call every token a keyword, so KW_PLUS keeps its sign; but KW_INT is no number.
                return new TokenName(
                        terminal,
                        shorter.scheme,
                        shorter.stem,
                        shorter.row
                                .filter(row -> !row.isWord() || row.families().isEmpty())
                                .or(() -> Optional.of(TokenNameTable.Row.KEYWORD)));
            }
            name = shorter;
        }
        return name;
    }

    private static TokenName named(Terminal terminal, String scheme, String stem) {
        int start = 0;
        int end = stem.length();
        while ("_- ".indexOf(stem.charAt(start)) >= 0) {
            start++;
        }
        while ("_- ".indexOf(stem.charAt(end - 1)) >= 0) {
            end--;
        }
        String trimmed = stem.substring(start, end);
        return new TokenName(
                terminal,
                scheme.isEmpty() && !trimmed.equals(stem) ? "_" : scheme,
                trimmed,
                TokenNameTable.find(plain(parts(trimmed))));
    }

    private static String bare(Terminal terminal) {
        String name = terminal.spelling();
        return name.length() > 2 && name.startsWith("<") && name.endsWith(">")
                ? name.substring(1, name.length() - 1)
                : name;
    }

    private static List<String> parts(String name) {
        return BOUNDARY.splitAsStream(name).filter(part -> !part.isEmpty()).toList();
    }

    private static List<String> plain(List<String> parts) {
        return parts.stream().map(TokenName::plain).toList();
    }

    /** In small letters, and without the accents of Latin letters. */
    public static String plain(String word) {
        String small = word.toLowerCase(Locale.ROOT);
        return small.chars().allMatch(c -> c < 128)
                ? small
                : Normalizer.normalize(
                        ACCENT.matcher(Normalizer.normalize(small, Normalizer.Form.NFD))
                                .replaceAll(""),
                        Normalizer.Form.NFC);
    }
}
