package descent.notation.own;

import descent.grammar.ErrorRule;
import descent.grammar.Grammar;
import descent.grammar.Lesson;
import descent.grammar.LexerCall;
import descent.grammar.Lexicon;
import descent.grammar.NodeName;
import descent.grammar.Nonterminal;
import descent.grammar.Opening;
import descent.grammar.Policy;
import descent.grammar.Precedence;
import descent.grammar.Rule;
import descent.grammar.TestInput;
import descent.grammar.TokenRule;
import descent.grammar.ViewKind;
import descent.lexer.TokenPattern;
import descent.notation.outline.Outline;
import descent.notation.outline.Word;
import descent.notation.outline.WordScanner;
import descent.notation.remarks.Highlight;
import descent.notation.remarks.NotationQuestion;
import descent.notation.remarks.Remarks;
import descent.source.Prose;
import descent.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the {@code %} lines of a grammar file. */
public final class DirectiveReader {
    public static final String DIRECTIVES =
            "There are %title, %note, %input, %accept, %reject, %start, %token, %skip, %keywords, %left, %right, %nonassoc, %ebnf, %error, %node, %strategy, %lookahead, %recovery, %machine, %style, %guards, %show and %calls.";

    /** An {@code %error} line with its message, or a {@code %node} line with its name, before the rule is read. */
    public record LabelledDraft(String label, Outline.Draft rule) {
        /** Empty unless the words are a label of that kind, a head and an arrow, and then the body. */
        static Optional<LabelledDraft> of(List<Word> words, Word.Kind label) {
            return words.size() >= 3 && words.get(0).is(label) && words.get(2).is(Word.Kind.ARROW)
                    ? Optional.of(new LabelledDraft(
                            words.get(0).text(),
                            new Outline.Draft(words.get(1), words.get(2), words.subList(3, words.size()))))
                    : Optional.empty();
        }
    }

    private final String text;
    private final SymbolTable symbolTable;
    private final Remarks remarks;
    private final Set<String> seen = new HashSet<>();
    private final List<Outline.Declaration.Level> levels = new ArrayList<>();
    private final List<Outline.Declaration.Prec> precs = new ArrayList<>();

    private final List<String> notes = new ArrayList<>();
    private final List<String> inputs = new ArrayList<>();
    private final List<TestInput> testInputs = new ArrayList<>();
    private final List<TokenRule> tokens = new ArrayList<>();
    private final List<String> skips = new ArrayList<>();
    private final List<LabelledDraft> errors = new ArrayList<>();
    private final List<LabelledDraft> nodes = new ArrayList<>();
    private final List<ViewKind> views = new ArrayList<>();
    private final List<LexerCall> calls = new ArrayList<>();
    private String title = "";
    private boolean anyCase;
    private Policy policy = Policy.USUAL;
    private Optional<Nonterminal> start = Optional.empty();

    private final List<Span> tokenLines = new ArrayList<>();

    public DirectiveReader(String text, Outline outline, SymbolTable symbolTable, Remarks remarks) {
        this.text = text;
        this.symbolTable = symbolTable;
        this.remarks = remarks;
        outline.directives().stream()
                .filter(line -> NotationQuestion.of(line.name()).isEmpty())
                .forEach(this::read);
        for (Outline.Declaration declaration : outline.declarations()) {
            if (declaration instanceof Outline.Declaration.Start first) {
                start(first.name());
            } else if (declaration instanceof Outline.Declaration.Token token) {
                token(token.name(), token.matcher(), token.name().span());
            } else if (declaration instanceof Outline.Declaration.Skip skip) {
                skips.add(checked(skip.pattern()).text());
            } else if (declaration instanceof Outline.Declaration.AnyCase) {
                anyCase = true;
            } else if (declaration instanceof Outline.Declaration.Level level) {
                levels.add(level);
            } else if (declaration instanceof Outline.Declaration.Prec prec) {
                precs.add(prec);
            }
        }
    }

    public Optional<Nonterminal> start() {
        return start;
    }

    public Set<String> tokenNames() {
        return tokens.stream().map(rule -> rule.type().spelling()).collect(Collectors.toSet());
    }

    List<TokenRule> tokens() {
        return tokens;
    }

    void showUnlessTold(List<ViewKind> usual) {
        if (views.isEmpty()) {
            views.addAll(usual);
        }
    }

    /** Where each of the tokens is declared. */
    public List<Span> tokenLines() {
        return tokenLines;
    }

    public List<LabelledDraft> errors() {
        return errors;
    }

    public List<LabelledDraft> nodes() {
        return nodes;
    }

    /** The lesson that has these rules, and all that the directives say. */
    public Lesson lesson(List<Rule> rules, List<ErrorRule> errorRules, List<NodeName> nodeNames, Grammar grammar) {
        return new Lesson(
                title,
                String.join(" ", notes),
                List.copyOf(inputs),
                List.copyOf(testInputs),
                rules,
                errorRules,
                nodeNames,
                grammar,
                new Lexicon(List.copyOf(tokens), List.copyOf(skips), symbolTable.named(), anyCase),
                precedence(rules),
                policy,
                new Opening(List.copyOf(views), List.copyOf(calls)));
    }

    /** The rules, with each {@code %prec} on its alternative. */
    public List<Rule> withPrec(List<Rule> rules) {
        return PrecClauses.attach(rules, precs, symbolTable, remarks);
    }

    private Precedence precedence(List<Rule> rules) {
        return PrecedenceReader.read(levels, precs, rules, symbolTable, remarks);
    }

    private void read(Outline.Directive line) {
        if (line.isBlock() && !Set.of("%input", "%accept", "%reject", "%note").contains(line.name())) {
            remarks.error(line.nameSpan(), "Only inputs and %note can take a block of lines.");
            return;
        }
        if (!seen.add(line.name()) && Set.of("%title", "%start").contains(line.name())) {
            remarks.error(line.nameSpan(), "There is a " + line.name() + " line already. Keep one of them.");
        }
        switch (line.name()) {
            case "%title" -> title = prose(line);
            case "%note" -> notes.add(prose(line));
            case "%input" -> inputs.add(line.argument().of(text));
            case "%accept", "%reject" -> {
                inputs.add(line.argument().of(text));
                testInputs.add(
                        new TestInput(line.argument().of(text), line.name().equals("%accept"), line.span()));
            }
            case "%start" -> start(line, WordScanner.inDirective(text, line.argument(), remarks));

            case "%strategy" ->
                oneOf(line, List.of(Policy.Strategy.values())).ifPresent(strategy -> policy = policy.with(strategy));
            case "%recovery" ->
                oneOf(line, List.of(Policy.Recovery.values())).ifPresent(recovery -> policy = policy.with(recovery));
            case "%machine" ->
                oneOf(line, List.of(Policy.Machine.values())).ifPresent(machine -> policy = policy.with(machine));
            case "%style" ->
                oneOf(line, List.of(Policy.Style.values())).ifPresent(style -> policy = policy.with(style));
            case "%guards" ->
                (line.argument().of(text).isEmpty() ? Optional.of("all") : oneOf(line, List.of("all", "choices")))
                        .ifPresent(answer -> policy = policy.guarding(answer.equals("all")));
            case "%show" -> show(line);
            case "%calls" ->
                LexerCall.listOf(line.argument().of(text))
                        .ifPresentOrElse(calls::addAll, () -> misused(line, "%calls " + LexerCall.EXAMPLE));
            case "%lookahead" ->
                oneOf(
                                line,
                                IntStream.rangeClosed(1, Policy.MOST_LOOKAHEAD)
                                        .boxed()
                                        .toList())
                        .ifPresent(tokens -> policy = policy.looking(tokens));
            case "%keywords" ->
                oneOf(line, List.of("any-case", "exact")).ifPresent(answer -> anyCase = answer.equals("any-case"));
            case "%left", "%right", "%nonassoc" -> levels.add(PrecedenceReader.level(text, line, remarks));
            case "%token" -> token(line, WordScanner.withPatterns(text, line.argument(), remarks));
            case "%skip" -> skip(line, WordScanner.withPatterns(text, line.argument(), remarks));
            case "%error" -> error(line, WordScanner.inDirective(text, line.argument(), remarks));
            case "%node" -> node(line, WordScanner.inDirective(text, line.argument(), remarks));
            default -> remarks.error(line.nameSpan(), Prose.excerpt(line.name()) + " is no directive. " + DIRECTIVES);
        }
    }

    private String prose(Outline.Directive line) {
        remarks.mark(line.argument(), Highlight.Kind.COMMENT);
        return line.argument().of(text).lines().map(String::strip).collect(Collectors.joining(" "));
    }

    private void show(Outline.Directive line) {
        for (String key :
                line.argument().of(text).replaceFirst("//.*", "").strip().split("[\\s,]+", 0)) {
            ViewKind.of(key)
                    .ifPresentOrElse(
                            views::add,
                            () -> misused(
                                    line,
                                    "%show with some of "
                                            + Prose.list(
                                                    Stream.of(ViewKind.values())
                                                            .map(ViewKind::key)
                                                            .toList(),
                                                    "and")
                                            + (key.isEmpty() ? "" : "; " + Prose.excerpt(key) + " is none of them")));
        }
    }

    private void start(Outline.Directive line, List<Word> words) {
        if (words.size() != 1) {
            misused(line, "%start E");
        } else {
            start(words.get(0));
        }
    }

    private void start(Word name) {
        if (symbolTable.hasRule(name)) {
            start = Optional.of(symbolTable.nonterminal(name));
        } else {
            remarks.error(name.span(), Prose.excerpt(name.text()) + " has no rule, so it cannot be the start symbol.");
        }
    }

    private void token(Outline.Directive line, List<Word> words) {
        if (words.size() != 2 || !isTokenName(words.get(0)) || !isMatcher(words.get(1))) {
            misused(line, "%token NUM /[0-9]+/ or %token PLUS \"+\"");
        } else {
            token(words.get(0), words.get(1), line.span());
        }
    }

    private void token(Word name, Word matcher, Span line) {
        if (symbolTable.hasRule(name)) {
            remarks.error(name.span(), Prose.excerpt(name.text()) + " has a rule, so it cannot also be a token.");
        } else {
            tokens.add(
                    new TokenRule(symbolTable.terminal(name), checked(matcher).text(), matcher.is(Word.Kind.PATTERN)));
            tokenLines.add(line);
        }
    }

    private void skip(Outline.Directive line, List<Word> words) {
        if (words.size() == 1 && words.get(0).is(Word.Kind.PATTERN)) {
            skips.add(checked(words.get(0)).text());
        } else {
            misused(line, "%skip /#[^\\n]*/, with \\/ for a slash");
        }
    }

    private void error(Outline.Directive line, List<Word> words) {
        Optional<LabelledDraft> draft = LabelledDraft.of(words, Word.Kind.QUOTED);
        if (draft.isEmpty()) {
            misused(line, "%error \"missing operator\" T -> F T");
        } else if (!symbolTable.hasRule(words.get(1))) {
            remarks.error(
                    words.get(1).span(),
                    Prose.excerpt(words.get(1).text()) + " has no rule for this error production to extend.");
        } else {
            errors.add(draft.get());
        }
    }

    /** A name that fits nothing is only a warning, since a transformation may have rewritten its rule. */
    private void node(Outline.Directive line, List<Word> words) {
        Optional<LabelledDraft> draft = LabelledDraft.of(words, Word.Kind.NAME);
        if (draft.isEmpty()) {
            misused(line, "%node call F -> id \"(\" E \")\"");
        } else if (!symbolTable.hasRule(words.get(1))) {
            remarks.warning(
                    words.get(1).span(), Prose.excerpt(words.get(1).text()) + " has no rule, so this names no node.");
        } else {
            nodes.add(draft.get());
        }
    }

    private <T> Optional<T> oneOf(Outline.Directive line, List<T> options) {
        List<Word> words = WordScanner.inDirective(text, line.argument(), remarks);
        List<String> names = options.stream()
                .map(option -> option.toString().toLowerCase(Locale.ROOT))
                .toList();
        int index = words.size() == 1 ? names.indexOf(words.get(0).text()) : -1;
        if (index < 0) {
            misused(line, line.name() + " with " + Prose.list(names, "or"));
        }
        return index < 0 ? Optional.empty() : Optional.of(options.get(index));
    }

    private static boolean isTokenName(Word word) {
        return word.is(Word.Kind.NAME)
                || (word.is(Word.Kind.QUOTED) && !word.text().isEmpty());
    }

    private static boolean isMatcher(Word word) {
        return word.is(Word.Kind.PATTERN)
                || (word.is(Word.Kind.QUOTED) && !word.text().isEmpty());
    }

    private Word checked(Word matcher) {
        if (matcher.is(Word.Kind.PATTERN)) {
            TokenPattern.fault(matcher.text())
                    .ifPresent(fault -> remarks.error(matcher.span(), "This pattern cannot be used: " + fault + "."));
        }
        return matcher;
    }

    private void misused(Outline.Directive line, String example) {
        remarks.error(line.span(), "Write this line as " + example + ".");
    }
}
