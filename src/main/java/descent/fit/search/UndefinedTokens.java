package descent.fit.search;

import descent.analysis.language.IncrementalRecognizer;
import descent.fit.words.SampleText;
import descent.fit.words.TokenMeaning;
import descent.fit.words.TokenName;
import descent.fit.words.TokenNameTable;
import descent.fit.words.TokenShape;
import descent.grammar.Grammar;
import descent.grammar.Lesson;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.grammar.TokenRule;
import descent.lexer.CustomaryTokens;
import descent.lexer.Lexer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The terminals that a lesson leaves undefined, each with the meanings that its name and the samples suggest. */
public final class UndefinedTokens {
    private static final Pattern TYPE_RULE = Pattern.compile("(?i).*(typ|tipo).*");
    private static final Pattern OPERAND_RULE =
            Pattern.compile("(?i).*(lit|const|fa[ck]?tor|prim|atom|val|term|exp|num|operand).*");

    /** No course spells these its own way, so another case in a sample is a slip or calls for any case. */
    private static final Set<String> COMMON_KEYWORDS =
            Set.of("if", "then", "else", "while", "do", "for", "return", "begin", "end", "program", "var");

    /** A grammar with more terminals than this is no course's language. */
    private static final int MOST_NAMES = 1000;

    /**
     * One of them.
     *
     * @param word the name as a keyword, typed as in the samples
     * @param likely what to try before any sample has been parsed, the likeliest first
     * @param possible all that the name supports
     */
    public record Open(
            TokenName name, boolean isQuoted, String word, List<TokenMeaning> likely, List<TokenMeaning> possible) {
        public Terminal terminal() {
            return name.terminal();
        }

        List<TokenNameTable.Member> members() {
            return isQuoted
                    ? List.of()
                    : name.row().map(TokenNameTable.Row::members).orElse(List.of());
        }
    }

    private final Lesson lesson;
    private final Lexer lexer;
    private final SampleText samples;
    private final Map<Terminal, Open> open = new LinkedHashMap<>();
    private final Set<String> fixedTexts = new HashSet<>();
    /** Those whose names say that they are no keywords, but names or literals. */
    private final Set<Symbol> values = new HashSet<>();

    private final boolean typesCapitals;
    private final boolean keywordsAreAsNamed;

    /** The {@code settled} terminals are those that the lesson's own inputs show to be right as they are. */
    public UndefinedTokens(Lesson lesson, Lexer lexer, SampleText samples, Set<Terminal> settled) {
        this.lesson = lesson;
        this.lexer = lexer;
        this.samples = samples;
        Set<Terminal> declared =
                lesson.lexicon().tokens().stream().map(TokenRule::type).collect(Collectors.toSet());
        List<TokenName> names = TokenName.of(lesson.grammar().terminals().stream()
                .filter(terminal -> !declared.contains(terminal) && TokenName.isName(terminal))
                .limit(MOST_NAMES)
                .toList());
        List<TokenName> keywords = names.stream()
                .filter(name -> name.says(TokenNameTable.Row::isWord))
                .toList();
        List<String> typed = keywords.stream()
                .flatMap(name -> samples.forms(name.key()).keySet().stream())
                .toList();
        typesCapitals = 2 * typed.stream().filter(UndefinedTokens::isInCapitals).count() > typed.size();
        keywordsAreAsNamed = typed.size() >= 3 || 2 * typed.size() >= Math.max(1, keywords.size());
        names.stream()
                .filter(name ->
                        name.says(row -> !row.isWord() && !row.families().isEmpty()))
                .forEach(name -> values.add(name.terminal()));
        boolean spellsNames = spellsNames(names);
        for (TokenName name : names) {
            boolean isLiteral = spellsNames
                    && (name.row().isEmpty() || samples.has(name.terminal().spelling()));
            // yacc's error stands for no text at all.
            if (!isLiteral && !name.terminal().spelling().equals("error") && !settled.contains(name.terminal())) {
                read(name).ifPresent(token -> open.put(name.terminal(), token));
            }
        }
        lexer.rules().stream()
                .filter(rule -> !rule.isPattern() && !open.containsKey(rule.type()))
                .forEach(rule -> fixedTexts.add(rule.text()));
    }

    public Collection<Open> all() {
        return open.values();
    }

    List<Open> expectedBy(IncrementalRecognizer.Column column) {
        return all().stream().filter(token -> column.expects(token.terminal())).toList();
    }

    public Optional<Open> of(Terminal terminal) {
        return Optional.ofNullable(open.get(terminal));
    }

    /** Whether the samples spell their keywords as the grammar names them, so that a strange word is none. */
    boolean keywordsAreAsNamed() {
        return keywordsAreAsNamed;
    }

    /** Whether a token that is not open has that text or shape. */
    boolean isReserved(TokenMeaning meaning) {
        return meaning.texts().stream().anyMatch(fixedTexts::contains)
                || meaning.shapes().stream()
                        .anyMatch(shape -> lexer.rules().stream()
                                .anyMatch(rule -> rule.isPattern()
                                        && rule.type() != null
                                        && !open.containsKey(rule.type())
                                        && rule.lengthAt(shape.example, 0) == shape.example.length()));
    }

    boolean isFree(TokenMeaning meaning, DirectiveSet directives) {
        return directives.tokens().values().stream().noneMatch(meaning::rivals) && !isReserved(meaning);
    }

    /** Takes a meaning from whichever open token has it. Empty if that leaves one with nothing that its name allows. */
    Optional<DirectiveSet> release(TokenMeaning meaning, DirectiveSet directives) {
        DirectiveSet result = directives;
        for (Open owner : all()) {
            TokenMeaning had = directives.of(owner.terminal());
            if (had.rivals(meaning)) {
                TokenMeaning rest = had.minus(meaning);
                Optional<TokenMeaning> instead =
                        rest.isNothing() && owner.name().row().isPresent()
                                ? substitute(owner, meaning, result)
                                : Optional.of(rest);
                if (instead.isEmpty()) {
                    return Optional.empty();
                }
                result = result.with(owner.terminal(), instead.get());
            }
        }
        return Optional.of(result);
    }

    /** A token for numbers that loses the integers keeps the rest. */
    private Optional<TokenMeaning> substitute(Open owner, TokenMeaning lost, DirectiveSet directives) {
        Stream<TokenMeaning> reals = owner.possible().stream().filter(TokenMeaning.of(TokenShape.REAL)::equals);
        return Stream.of(
                        owner.likely().stream().filter(this::occurs),
                        owner.likely().stream(),
                        reals,
                        owner.possible().stream()
                                .filter(other -> lost.shapes().isEmpty()
                                        && !other.shapes().isEmpty()
                                        && occurs(other))
                                .limit(1))
                .flatMap(meanings -> meanings)
                .filter(other -> !other.rivals(lost) && isFree(other, directives))
                .findFirst();
    }

    /** Whether the samples have any text that it could match. */
    boolean occurs(TokenMeaning meaning) {
        return meaning.texts().stream().anyMatch(this::occurs)
                || meaning.shapes().stream().anyMatch(shape -> samples.has(shape.kind));
    }

    /** A keyword in the samples' usual case, unless they have it only in another. */
    String asTyped(String word) {
        String usual = typesCapitals ? word.toUpperCase(Locale.ROOT) : word.toLowerCase(Locale.ROOT);
        return samples.has(usual) || COMMON_KEYWORDS.contains(word.toLowerCase(Locale.ROOT))
                ? usual
                : samples.forms(word).entrySet().stream()
                        .max(Map.Entry.comparingByValue())
                        .map(Map.Entry::getKey)
                        .orElse(usual);
    }

    public static boolean isInCapitals(String word) {
        return word.equals(word.toUpperCase(Locale.ROOT));
    }

    private boolean occurs(String text) {
        if (SampleText.pieceAt(text, 0).equals(text)) {
            return samples.has(text) || !samples.forms(text).isEmpty();
        }
        return samples.texts().stream().anyMatch(sample -> sample.contains(text));
    }

    /** Whether the samples are written in the tokens' names, as {@code id + id} and {@code aabb} are. */
    private boolean spellsNames(List<TokenName> names) {
        Set<String> spellings =
                lesson.grammar().terminals().stream().map(Terminal::spelling).collect(Collectors.toSet());
        Set<String> keywords = names.stream()
                .filter(name -> name.row().map(TokenNameTable.Row::isWord).orElse(!name.isCode()))
                .map(name -> name.terminal().spelling())
                .collect(Collectors.toSet());
        int balance = 0;
        boolean any = false;
        for (Map.Entry<String, Integer> piece : samples.counts().entrySet()) {
            String text = piece.getKey();
            if (Character.isLetterOrDigit(text.codePointAt(0)) && !keywords.contains(text)) {
                boolean isNames = spellings.contains(text)
                        || text.chars().allMatch(c -> spellings.contains(Character.toString(c)));
                any |= isNames;
                balance += isNames ? piece.getValue() : -piece.getValue();
            }
        }
        return any && balance >= 0;
    }

    private Optional<Open> read(TokenName name) {
        Terminal terminal = name.terminal();
        boolean isQuoted =
                !lesson.lexicon().named().contains(terminal) && name.scheme().length() < 2;
        String word = isQuoted || name.isPlain() || name.isCode() ? terminal.spelling() : word(name);
        TokenMeaning keyword = TokenMeaning.of(word);
        if (name.row().isEmpty()) {
            TokenMeaning first = name.isCode()
                    ? TokenMeaning.NOTHING
                    : occurs(keyword) ? keyword : TokenMeaning.of(terminal.spelling());
            return isQuoted
                    ? Optional.empty()
                    : Optional.of(new Open(name, false, word, List.of(first), List.of(keyword)));
        }
        TokenNameTable.Row row = name.row().get();
        List<TokenMeaning> texts =
                row.texts().stream().map(text -> TokenMeaning.of(asTyped(text))).toList();
        List<TokenMeaning> shapes = row.families().stream()
                .flatMap(family -> family.shapes().stream())
                .sorted(Comparator.comparing(
                        shape -> !CustomaryTokens.pattern(terminal).equals(Optional.of(shape.regex))))
                .map(TokenMeaning::of)
                .toList();
        List<TokenMeaning> possible = Stream.of(texts, shapes, List.of(keyword))
                .flatMap(List::stream)
                .distinct()
                .toList();
        if (isQuoted) {
            boolean isName = !row.isWord() && row.families().contains(TokenShape.Family.NAME);
            boolean isKeyword = occurs(keyword) ? !isName : row.isWord() && (shapes.isEmpty() || !isValue(terminal));
            return isKeyword ? Optional.empty() : Optional.of(new Open(name, true, word, List.of(keyword), possible));
        }
        return Optional.of(new Open(name, false, word, likely(terminal, row, keyword, texts, shapes), possible));
    }

    /** INT is a keyword among types and a number among values, and so on. A set of operators is put together later. */
    private List<TokenMeaning> likely(
            Terminal terminal,
            TokenNameTable.Row row,
            TokenMeaning keyword,
            List<TokenMeaning> texts,
            List<TokenMeaning> shapes) {
        boolean isType = standsIn(terminal, TYPE_RULE);
        boolean isValue = isValue(terminal);
        if (!row.members().isEmpty()) {
            return row.isWord() && (occurs(keyword) || !isValue) ? List.of(keyword) : List.of();
        }
        List<TokenMeaning> likely = new ArrayList<>();
        if (shapes.isEmpty() || (!texts.isEmpty() && !row.isMixed())) {
            likely.addAll(texts);
            likely.add(row.isWord() ? 0 : likely.size(), keyword);
            return likely;
        }
        boolean isVariable = shapes.get(0).has(TokenShape.Kind.NAME);
        boolean isKeyword = row.isWord()
                ? !isValue || ((isVariable || !standsIn(terminal, OPERAND_RULE)) && occurs(keyword))
                : isType && !isVariable && occurs(keyword);
        if (!isKeyword) {
            shapes.stream()
                    .filter(meaning -> meaning.equals(shapes.get(0))
                            || (row.isMixed() && isUsual(meaning.shapes().get(0))))
                    .forEach(likely::add);
        }
        if (isKeyword || row.isWord()) {
            likely.add(keyword);
        }
        return likely;
    }

    private boolean isValue(Terminal terminal) {
        return !standsIn(terminal, TYPE_RULE) && (standsIn(terminal, OPERAND_RULE) || standsAmongValues(terminal));
    }

    private static boolean isUsual(TokenShape shape) {
        return shape == TokenShape.NUMBER || shape == TokenShape.STRING || shape == TokenShape.PASCAL_STRING;
    }

    private String word(TokenName name) {
        String spelling = name.terminal().spelling();
        if (samples.has(spelling) && !samples.has(asTyped(spelling))) {
            return spelling;
        }
        for (String word : name.words()) {
            for (String form : List.of(
                    asTyped(word),
                    word,
                    word.substring(0, 1) + word.substring(1).toLowerCase(Locale.ROOT))) {
                if (occurs(form)) {
                    return form;
                }
            }
        }
        for (String typed : samples.counts().keySet()) {
            if (typed.length() == name.key().length()
                    && typed.chars().anyMatch(c -> c > 127)
                    && TokenName.plain(typed).equals(name.key())) {
                return typed;
            }
        }
        String stem = name.stem();
        boolean hasOwnCase = !isInCapitals(stem)
                && !stem.substring(1).equals(stem.substring(1).toLowerCase(Locale.ROOT));
        return hasOwnCase
                ? stem
                : asTyped(
                        name.row().isPresent()
                                        && !TokenNameTable.Row.KEYWORD.equals(
                                                name.row().get())
                                ? name.key()
                                : stem);
    }

    /** Whether it is a whole alternative beside a name, a literal or an expression in brackets. */
    private boolean standsAmongValues(Terminal terminal) {
        Grammar grammar = lesson.grammar();
        return grammar.productions().stream()
                .filter(production -> production.body().equals(List.of(terminal)))
                .flatMap(production -> grammar.productionsOf(production.head()).stream())
                .flatMap(production -> production.body().stream().limit(1))
                .anyMatch(first -> first.name().equals("(") || values.contains(first));
    }

    /** Whether it is a whole alternative in a rule with such a name. */
    private boolean standsIn(Terminal terminal, Pattern heads) {
        Grammar grammar = lesson.grammar();
        for (Production production : grammar.productions()) {
            if (production.body().size() == 1
                    && production.body().get(0).equals(terminal)
                    && heads.matcher(grammar.owner(production.head()).name()).matches()) {
                return true;
            }
        }
        return false;
    }
}
