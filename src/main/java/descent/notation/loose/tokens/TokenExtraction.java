package descent.notation.loose.tokens;

import descent.grammar.Alternative;
import descent.grammar.Grammar;
import descent.lexer.TokenPattern;
import descent.notation.loose.clues.Guesses;
import descent.notation.loose.clues.RuleReferences;
import descent.notation.loose.clues.SimilarNames;
import descent.notation.loose.clues.StartSymbolGuess;
import descent.notation.loose.clues.TokenNameHints;
import descent.notation.outline.Dialect;
import descent.notation.outline.Outline;
import descent.notation.outline.Word;
import descent.notation.own.RuleReader;
import descent.notation.own.SymbolTable;
import descent.notation.remarks.NotationQuestion;
import descent.notation.remarks.Remarks;
import descent.source.Prose;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns the rules that only spell tokens into token declarations, and leaves the syntax. */
public final class TokenExtraction {
    /** Each is turned into a pattern, which is compiled. */
    private static final int MOST_TOKENS = 400;

    /** More than a calculator has. */
    private static final int MANY_SIGNS = 9;

    private static final Pattern ONE_CHARACTER = Pattern.compile("(?:(?:\\[[^\\]]{1,200}\\]|\\\\?.)(?:\\||$)){1,40}");

    private final String text;
    private final List<Outline.Draft> drafts;
    private final Dialect dialect;
    private final Map<String, PatternDefinitions.Definition> definitions;
    private final Guesses guesses;
    private final Remarks remarks;
    private final Map<String, List<Outline.Draft>> rules;
    private final SymbolTable symbolTable;
    private final Map<String, List<Alternative>> alternatives = new HashMap<>();
    private final Map<String, Optional<String>> patterns = new HashMap<>();

    public TokenExtraction(
            String text,
            List<Outline.Draft> drafts,
            Dialect dialect,
            Map<String, PatternDefinitions.Definition> definitions,
            Guesses guesses,
            Remarks remarks) {
        this.text = text;
        this.drafts = drafts;
        this.dialect = dialect;
        this.definitions = definitions;
        this.guesses = guesses;
        this.remarks = remarks;
        rules = drafts.stream()
                .collect(Collectors.groupingBy(draft -> draft.head().text(), LinkedHashMap::new, Collectors.toList()));
        symbolTable = new SymbolTable(drafts, new Remarks());
    }

    /**
     * Takes the rules out of the drafts.
     *
     * @param named the start symbol and the tokens that the file's directives name
     */
    public List<Outline.Declaration> extract(Optional<String> start, Set<String> named) {
        Set<String> lexical = drafts.size() <= Grammar.MOST_PRODUCTIONS
                        && guesses.holds(NotationQuestion.LEXICAL, () -> !guesses.isLesson())
                ? lexical(start)
                : Set.of();
        List<Outline.Draft> removed = Stream.concat(
                        definitions.values().stream().map(PatternDefinitions.Definition::rule),
                        drafts.stream()
                                .filter(draft -> lexical.contains(draft.head().text())))
                .sorted(Comparator.comparingInt(draft -> draft.head().span().start()))
                .toList();
        drafts.removeIf(draft -> lexical.contains(draft.head().text()));
        remarks.withdrawErrors(removed.stream().map(Outline.Draft::span).toList());
        RuleReferences syntax = RuleReferences.of(drafts);
        RuleReferences parts = RuleReferences.of(removed);
        Set<String> declared = new HashSet<>(named);
        List<Outline.Declaration> tokens = new ArrayList<>();
        for (Outline.Draft draft : removed) {
            String name = draft.head().text();
            boolean isUnused = !syntax.isUsed(name) && !parts.isUsed(name);
            boolean isSkipped = isUnused && WhitespaceRules.isOne(draft);
            boolean isToken = syntax.isUsed(name) || (isUnused && definitions.containsKey(name));
            Optional<Word> matcher = (isToken || isSkipped) && declared.size() < MOST_TOKENS && declared.add(name)
                    ? matcher(draft)
                    : Optional.empty();
            Optional<Outline.Declaration> declaration = isSkipped
                    ? matcher.flatMap(word -> WhitespaceRules.pattern(draft, word))
                            .map(Outline.Declaration.Skip::new)
                    : matcher.map(word -> new Outline.Declaration.Token(draft.head(), word));
            declaration.ifPresentOrElse(tokens::add, () -> remarks.commentLines(text, draft.span()));
            if (isSkipped && declaration.isPresent()) {
                remarks.note(
                        draft.head().span(),
                        "No rule uses " + name + ", so what it matches is skipped between tokens.");
            }
        }
        return tokens;
    }

    private Set<String> lexical(Optional<String> start) {
        Set<String> classes = definitions.keySet().stream()
                .limit(MOST_TOKENS)
                .filter(name -> pattern(name)
                        .map(regex -> ONE_CHARACTER.matcher(regex).matches())
                        .orElseGet(() -> SimilarNames.core(name).matches(".*(char|symbol|letter|digit|space).*")))
                .collect(Collectors.toSet());
        SpellingRules spelling = new SpellingRules(drafts, dialect, classes);
        Set<String> words = spelling.words().stream()
                .limit(MOST_TOKENS)
                .filter(name -> spell(name, spelling.isTextbookShorthand(name)).isPresent()
                        || (TokenNameHints.suggestsToken(name) && !nests(name)))
                .collect(Collectors.toSet());
        Set<String> lexical = new HashSet<>(words);
        lexical.addAll(spelling.sets());
        List<String> fixed = spelling.fixed();
        if (fixed.size() + lexical.size() + definitions.size() > 1) {
            lexical.addAll(fixed);
        }
        start.ifPresent(lexical::remove);
        lexical.removeIf(StartSymbolGuess::isCustomary);
        if (lexical.isEmpty()) {
            return lexical;
        }
        List<String> blanks = spelling.blanks();
        settleParts(lexical, Set.copyOf(blanks));
        List<Outline.Draft> syntax = drafts.stream()
                .filter(draft -> !lexical.contains(draft.head().text()))
                .toList();
        if (lexical.isEmpty()
                || syntax.isEmpty()
                || !guesses.holds(
                        NotationQuestion.LEXICAL,
                        () -> hasKeywords(syntax)
                                || spelling.spellsNames()
                                || fixed.size() > 1
                                || (!words.isEmpty()
                                        && (!definitions.isEmpty()
                                                || (remarks.isForeign()
                                                        && Outline.heads(syntax).size() > 2)
                                                || signs(syntax) >= MANY_SIGNS))
                                || (!words.isEmpty()
                                        && lexical.contains(drafts.get(0).head().text())))) {
            return Set.of();
        }
        state(lexical, RuleReferences.of(syntax));
        dropBlanks(blanks, syntax, lexical);
        return lexical;
    }

    /**
     * A rule that only tokens use is a part of them. A token cannot be empty, so a rule that can vanish stays a rule where
     * the syntax uses it.
     */
    private void settleParts(Set<String> lexical, Set<String> blanks) {
        RuleReferences all = RuleReferences.of(drafts);
        Set<String> tokens = new HashSet<>(lexical);
        tokens.stream().limit(MOST_TOKENS).forEach(name -> lexical.addAll(all.reach(name)));
        Deque<String> syntax = rules.keySet().stream()
                .filter(name -> !lexical.contains(name) && !blanks.contains(name))
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!syntax.isEmpty()) {
            Outline.words(rules.getOrDefault(syntax.pop(), List.of()))
                    .filter(word -> word.is(Word.Kind.NAME) && lexical.contains(word.text()))
                    .map(Word::text)
                    .filter(name -> !tokens.contains(name) || canVanish(name))
                    .distinct()
                    .toList()
                    .forEach(name -> {
                        lexical.remove(name);
                        syntax.push(name);
                    });
        }
    }

    private boolean canVanish(String name) {
        return pattern(name)
                .filter(regex -> com.google.re2j.Pattern.matches(regex, ""))
                .isPresent();
    }

    /** Whether the rule comes back between other symbols, as no token does. */
    private boolean nests(String name) {
        return rules.getOrDefault(name, List.of()).stream()
                .flatMap(draft -> Dialect.alternatives(draft.body()).stream())
                .anyMatch(words -> words.size() > 2
                        && words.subList(1, words.size() - 1).stream().anyMatch(word -> word.isBare(name)));
    }

    /** Spelt letter by letter, a name could not be told from a keyword. */
    private boolean hasKeywords(List<Outline.Draft> syntax) {
        return Outline.words(syntax)
                        .filter(word -> !symbolTable.hasRule(word) && !dialect.isEmpty(word))
                        .map(Word::text)
                        .filter(word -> word.length() > 1 && word.codePoints().allMatch(Character::isLetter))
                        .filter(word -> !definitions.containsKey(word)
                                && TokenNameHints.characters(word).isEmpty())
                        .distinct()
                        .count()
                > 1;
    }

    private long signs(List<Outline.Draft> syntax) {
        return Outline.words(syntax)
                .filter(word -> !symbolTable.hasRule(word) && !word.is(Word.Kind.BAR) && !dialect.isEmpty(word))
                .filter(word -> !dialect.isOperator(word, dialect.operators()))
                .map(Word::text)
                .filter(word -> word.codePoints().noneMatch(Character::isLetterOrDigit))
                .distinct()
                .count();
    }

    /** The lexer skips white space, so rules that ask for it would never be met. */
    private void dropBlanks(List<String> blanks, List<Outline.Draft> syntax, Set<String> lexical) {
        Set<String> names = Set.copyOf(blanks);
        List<Outline.Draft> others = syntax.stream()
                .filter(draft -> !names.contains(draft.head().text()))
                .toList();
        Predicate<Word> isBlank = word -> word.is(Word.Kind.NAME) && names.contains(word.text());
        List<Word> uses = Outline.words(others).filter(isBlank).toList();
        if (uses.size() < 3) {
            lexical.addAll(uses.isEmpty() && !others.isEmpty() ? names : Set.of());
            return;
        }
        guesses.state(
                NotationQuestion.LEXICAL,
                uses.get(0).span(),
                uses.get(0).text() + " is left out, since white space is skipped between tokens.",
                "off",
                "Keep it");
        lexical.addAll(names);
        for (Outline.Draft draft : others) {
            List<Word> body = List.copyOf(draft.body());
            draft.body().clear();
            for (int i = 0; i < body.size(); i++) {
                boolean isEnclosed = i > 0
                        && i + 1 < body.size()
                        && dialect.isOperator(body.get(i - 1), Dialect.OPENERS)
                        && dialect.isOperator(body.get(i + 1), Dialect.CLOSERS);
                if (!isBlank.test(body.get(i))) {
                    draft.body().add(body.get(i));
                    continue;
                }
                if (isEnclosed) {
                    draft.body().remove(draft.body().size() - 1);
                    i++;
                }
                i += i + 1 < body.size() && dialect.isOperator(body.get(i + 1), Dialect.POSTFIX) ? 1 : 0;
            }
        }
    }

    private void state(Set<String> lexical, RuleReferences syntax) {
        List<Word> heads = rules.values().stream()
                .map(own -> own.get(0).head())
                .filter(head -> lexical.contains(head.text()))
                .sorted(Comparator.comparing(head -> !syntax.isUsed(head.text())))
                .toList();
        List<String> names =
                new ArrayList<>(heads.stream().limit(3).map(Word::text).toList());
        if (heads.size() > names.size()) {
            names.add(Prose.count(heads.size() - names.size(), "other rule"));
        }
        guesses.state(
                NotationQuestion.LEXICAL,
                heads.get(0).span(),
                Prose.list(names, "and")
                        + (heads.size() == 1
                                ? " only spells a token, and is read as one."
                                : " only spell tokens, and are read as tokens."),
                "off",
                heads.size() == 1 ? "Read it as a rule" : "Read them as rules");
    }

    private Optional<Word> matcher(Outline.Draft draft) {
        List<Word> body = draft.body();
        String name = draft.head().text();
        if (body.size() == 1
                && rules.getOrDefault(name, List.of()).size() == 1
                && body.get(0).text().length() > 0
                && !symbolTable.hasRule(body.get(0))) {
            // A table of tokens often gives even the fixed ones as patterns: "\+".
            String spelling = body.get(0).text().replaceAll("\\\\([\\p{Punct}&&[^/]])", "$1");
            return Optional.of(new Word(Word.Kind.QUOTED, spelling, body.get(0).span(), false));
        }
        return pattern(name).map(regex -> new Word(Word.Kind.PATTERN, regex, draft.span(), false));
    }

    private Optional<String> pattern(String name) {
        Optional<String> known = patterns.get(name);
        if (known != null) {
            return known;
        }
        PatternDefinitions.Definition definition = definitions.get(name);
        if (definition == null) {
            return spell(name, false);
        }
        // A pattern that names itself has none.
        patterns.put(name, Optional.empty());
        return keep(name, definition.pattern().flatMap(written -> written.regex(this::symbolPattern)));
    }

    private Optional<String> spell(String name, boolean isShorthand) {
        patterns.put(name, Optional.empty());
        return keep(
                name,
                RulesToRegex.of(
                        name,
                        this::alternatives,
                        symbol -> isShorthand && symbol.matches("[ld]")
                                ? TokenNameHints.characters(symbol.equals("l") ? "letter" : "digit")
                                : symbolPattern(symbol)));
    }

    private Optional<String> keep(String name, Optional<String> regex) {
        Optional<String> usable =
                regex.filter(any -> !any.isEmpty() && TokenPattern.fault(any).isEmpty());
        patterns.put(name, usable);
        return usable;
    }

    private Optional<String> symbolPattern(String symbol) {
        if (definitions.containsKey(symbol) || (rules.containsKey(symbol) && symbol.length() > 1)) {
            return pattern(symbol);
        }
        boolean isInformal = symbol.matches("\\.{2,}|…|<.{2,}>");
        return TokenNameHints.characters(symbol)
                .or(() -> Optional.of(RulesToRegex.literal(symbol)).filter(any -> !isInformal));
    }

    /** ISO EBNF's {@code character - "x"}, for which no pattern is made. */
    private static boolean hasException(List<Word> body) {
        return IntStream.range(1, body.size())
                        .anyMatch(
                                i -> body.get(i - 1).isSign("-") && !body.get(i).is(Word.Kind.BAR))
                && body.stream().anyMatch(word -> word.is(Word.Kind.QUOTED));
    }

    private List<Alternative> alternatives(String name) {
        return alternatives.computeIfAbsent(
                name,
                any -> rules.getOrDefault(name, List.of()).stream()
                        .filter(draft -> !hasException(draft.body()))
                        .flatMap(draft ->
                                RuleReader.read(draft, dialect, symbolTable, new Remarks()).alternatives().stream())
                        .toList());
    }
}
