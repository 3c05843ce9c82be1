package descent.picture.analysis;

import descent.analysis.Analysis;
import descent.analysis.Conflict;
import descent.analysis.FullLl;
import descent.analysis.StrongLl;
import descent.analysis.language.Ambiguity;
import descent.analysis.language.CellExample;
import descent.analysis.language.CellExampleSearch;
import descent.analysis.language.ParseTree;
import descent.analysis.language.TreeEnumerator;
import descent.grammar.Nonterminal;
import descent.grammar.Policy;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.lexer.SampleLexemes;
import descent.parser.ParserDefinition;
import descent.picture.PreorderNode;
import descent.picture.StyledSpelling;
import descent.picture.View;
import descent.picture.code.DottedRules;
import descent.picture.code.WrittenAlternatives;
import descent.picture.drawing.RunnableExample;
import descent.picture.drawing.StyledText;
import descent.picture.tree.ForestView;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the searches say about a grammar: its conflicts with examples, its ambiguity, and its shortest sentences. */
public final class SearchFindings {
    private static final int MOST_CLASHES = 100;
    private static final int MOST_SENTENCES = 15;

    /** The cells that hold the same productions, with a shortest example for any one of them, which is {@code conflict}. */
    public record ConflictGroup(Conflict conflict, List<Terminal> lookaheads, Optional<CellExample> example) {}

    private record Enumerated(Ambiguity ambiguity, List<List<Terminal>> sentences) {}

    private final ParserDefinition parser;
    private final StyledSpelling spelling;
    private final WrittenAlternatives written;
    private final SampleLexemes samples;
    private final List<ConflictGroup> conflictGroups;

    private final OptionalInt smallestK;
    private final OptionalInt notStrong;

    /** The slowest search, which a slide of the sets or the table can do without. Laying out the views that show it runs it. */
    private @Nullable Enumerated enumerated;

    public SearchFindings(ParserDefinition parser, StyledSpelling spelling) {
        this.parser = parser;
        this.spelling = spelling;
        written = new WrittenAlternatives(parser.lesson(), spelling);
        samples = new SampleLexemes(parser.lesson(), parser.lexer());
        Analysis analysis = parser.asWritten();
        CellExampleSearch examples = new CellExampleSearch(analysis);
        smallestK = StrongLl.smallestK(analysis);
        notStrong = FullLl.smallestNotStrong(analysis, smallestK);
        conflictGroups = analysis.conflicts().stream()
                .collect(Collectors.groupingBy(
                        conflict -> List.of(conflict.productions(), conflict.kind()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .limit(MOST_CLASHES)
                .map(cells -> conflictGroup(cells, examples))
                .toList();
    }

    private synchronized Enumerated enumerated() {
        if (enumerated == null) {
            TreeEnumerator language = new TreeEnumerator(parser.asWritten().grammar(), TreeEnumerator.USUAL_BUDGET);
            Ambiguity ambiguity = Ambiguity.search(language);
            List<List<Terminal>> sentences = new ArrayList<>();
            for (int size = 0; sentences.size() < MOST_SENTENCES && language.reaches(size); size++) {
                language.sentences(size)
                        .limit((long) MOST_SENTENCES - sentences.size())
                        .forEach(sentences::add);
            }
            enumerated = new Enumerated(ambiguity, List.copyOf(sentences));
        }
        return enumerated;
    }

    private static ConflictGroup conflictGroup(List<Conflict> cells, CellExampleSearch examples) {
        List<Terminal> lookaheads = cells.stream().map(Conflict::lookahead).toList();
        return cells.stream()
                .limit(8)
                .map(cell ->
                        new ConflictGroup(cell, lookaheads, examples.meeting(cell.nonterminal(), cell.lookahead())))
                .min(Comparator.comparingInt(conflictGroup -> conflictGroup
                        .example()
                        .map(example -> example.tokens().size())
                        .orElse(Integer.MAX_VALUE)))
                .orElseThrow();
    }

    public List<ConflictGroup> conflictGroups() {
        return conflictGroups;
    }

    public Ambiguity ambiguity() {
        return enumerated().ambiguity();
    }

    public List<List<Terminal>> sentences() {
        return enumerated().sentences();
    }

    /** "FIRST against FOLLOW in tail, on else". It names the written rule, never a helper. */
    public StyledText headline(ConflictGroup conflictGroup) {
        String label = conflictGroup.conflict().kind().label();
        StyledText tokens = StyledText.join(
                StyledText.prose(", "),
                conflictGroup.lookaheads().stream()
                        .limit(6)
                        .map(spelling::quoted)
                        .toList());
        return StyledText.prose(
                Character.toUpperCase(label.charAt(0)) + label.substring(1) + " in %s, on %s"
                        + (conflictGroup.lookaheads().size() > 6 ? " and more" : ""),
                spelling.symbol(
                        parser.lesson().grammar().owner(conflictGroup.conflict().nonterminal())),
                tokens);
    }

    public StyledText reason(ConflictGroup conflictGroup) {
        Conflict conflict = conflictGroup.conflict();
        Analysis analysis = parser.asWritten();
        Predicate<Production> isCause = switch (conflict.kind()) {
            case LEFT_RECURSION -> analysis.leftRecursion()::recurs;
            case TWO_EMPTY -> production -> analysis.nullable().all(production.body());
            case COMMON_PREFIX ->
                production -> conflict.productions().stream()
                                .filter(other -> opener(other).equals(opener(production)))
                                .count()
                        > 1;
            case OVERLAPPING_FIRST, FIRST_FOLLOW ->
                production -> analysis.first().of(production.body()).contains(conflict.lookahead());
        };
        List<Production> ranked = conflict.productions().stream()
                .sorted(Comparator.comparing(isCause.negate()::test))
                .toList();
        StyledText one = written.choice(ranked.get(0));
        StyledText other = written.choice(ranked.get(1));
        StyledText token = spelling.quoted(conflict.lookahead());
        return switch (conflict.kind()) {
            case LEFT_RECURSION ->
                StyledText.prose(
                        "%s can come back to where it began with nothing consumed, so %s predicts both it and %s",
                        one, token, other);
            case COMMON_PREFIX -> StyledText.prose("%s and %s start alike", one, other);
            case OVERLAPPING_FIRST -> StyledText.prose("%s and %s can both start with %s", one, other, token);
            case TWO_EMPTY -> StyledText.prose("%s and %s can both match nothing before %s", one, other, token);
            case FIRST_FOLLOW -> StyledText.prose("%s can start %s, and can also come after %s", token, one, other);
        };
    }

    /** The example, with a dot where the parser cannot decide. */
    public Optional<StyledText> example(ConflictGroup conflictGroup) {
        return conflictGroup
                .example()
                .map(example -> new DottedRules.Dotted(
                                sentence(example.tokens().subList(0, example.position()), StyledText.EMPTY),
                                sentence(
                                        example.tokens()
                                                .subList(
                                                        example.position(),
                                                        example.tokens().size()),
                                        spelling.symbol(Terminal.END)))
                        .phrase());
    }

    public StyledText sentence(List<Terminal> tokens) {
        return sentence(tokens, spelling.empty());
    }

    public String lookaheadVerdict() {
        if (notStrong.isPresent()) {
            return "It is LL(%1$d) but not strong LL(%1$d): a choice depends on who called the rule. "
                            .formatted(notStrong.getAsInt())
                    + (smallestK.isPresent()
                            ? "It is strong LL(" + smallestK.getAsInt() + ")."
                            : "No k up to " + Policy.MOST_LOOKAHEAD + " was found that makes it strong.");
        }
        return smallestK.isPresent()
                ? "The smallest k for which it is strong LL(k) is " + smallestK.getAsInt() + "."
                : "No k up to " + Policy.MOST_LOOKAHEAD + " was found for which it is strong LL(k).";
    }

    public StyledText ambiguityVerdict() {
        return ambiguity()
                .witness()
                .map(witness -> StyledText.prose(
                        "The grammar is ambiguous: %s has two trees, and no shorter sentence has.",
                        sentence(witness.sentence())))
                .orElse(StyledText.prose(ambiguity().howFar()));
    }

    Optional<RunnableExample> runnableExample(ConflictGroup conflictGroup) {
        Nonterminal rule =
                parser.lesson().grammar().owner(conflictGroup.conflict().nonterminal());
        return conflictGroup
                .example()
                .flatMap(example -> samples.text(example.tokens())
                        .map(text -> new RunnableExample(
                                headline(conflictGroup).plain() + ": "
                                        + sentence(example.tokens()).plain(),
                                text,
                                example.position(),
                                Optional.of(rule))));
    }

    Optional<RunnableExample> runnableExample(List<Terminal> tokens) {
        return samples.text(tokens)
                .map(text -> new RunnableExample(sentence(tokens).plain(), text, 0, Optional.empty()));
    }

    /** Helpers are shown only where the two trees would look the same without them. */
    View trees() {
        return ambiguity()
                .witness()
                .map(witness -> {
                    BiFunction<ParseTree, Predicate<Symbol>, List<PreorderNode>> list =
                            (tree, isInlined) -> ForestView.preorderNodes(
                                    tree,
                                    witness.sentence().stream()
                                            .map(t -> spelling.symbol(t).plain())
                                            .iterator(),
                                    isInlined,
                                    spelling);
                    Predicate<Symbol> isHelper = parser.lesson().grammar()::isHelper;
                    Predicate<Symbol> isInlined =
                            list.apply(witness.one(), isHelper).equals(list.apply(witness.other(), isHelper))
                                    ? symbol -> false
                                    : isHelper;
                    return new ForestView(List.of(
                            new ForestView.CaptionedTree("One tree", list.apply(witness.one(), isInlined)),
                            new ForestView.CaptionedTree("Another tree", list.apply(witness.other(), isInlined))));
                })
                .orElseGet(() -> ForestView.saying(ambiguity().howFar()));
    }

    private StyledText sentence(List<Terminal> tokens, StyledText ifEmpty) {
        return tokens.isEmpty()
                ? ifEmpty
                : StyledText.join(
                        StyledText.SPACE, tokens.stream().map(spelling::symbol).toList());
    }

    private static Optional<Symbol> opener(Production production) {
        return production.body().stream().findFirst();
    }
}
