package descent.picture.lab;

import descent.analysis.Ambiguity;
import descent.analysis.Analysis;
import descent.analysis.Conflict;
import descent.analysis.Example;
import descent.analysis.Examples;
import descent.analysis.Language;
import descent.analysis.ParseTree;
import descent.analysis.StrongLl;
import descent.grammar.Nonterminal;
import descent.grammar.Policy;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.lexer.Samples;
import descent.parser.Program;
import descent.picture.Spelling;
import descent.picture.Twig;
import descent.picture.View;
import descent.picture.drawing.Phrase;
import descent.picture.drawing.Trial;
import descent.picture.parse.ForestView;
import descent.picture.parse.Places;
import descent.picture.parse.WrittenForms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What the searches say about a grammar: its conflicts with examples, its ambiguity, and its shortest sentences. */
public final class Findings {
    private static final int MOST_CLASHES = 100;
    private static final int MOST_SENTENCES = 15;

    /** The cells that hold the same productions, with a shortest example for any one of them, which is {@code conflict}. */
    public record Clash(Conflict conflict, List<Terminal> lookaheads, Optional<Example> example) {}

    private final Program program;
    private final Spelling spelling;
    private final WrittenForms written;
    private final Samples samples;
    private final List<Clash> clashes;
    private final Ambiguity ambiguity;
    private final OptionalInt smallestK;
    private final List<List<Terminal>> sentences = new ArrayList<>();

    public Findings(Program program, Spelling spelling) {
        this.program = program;
        this.spelling = spelling;
        written = new WrittenForms(program.lesson(), spelling);
        samples = new Samples(program.lesson(), program.lexer());
        Analysis analysis = program.asWritten();
        Examples examples = new Examples(analysis);
        smallestK = StrongLl.smallestK(analysis);
        clashes = analysis.conflicts().stream()
                .collect(Collectors.groupingBy(
                        conflict -> List.of(conflict.productions(), conflict.kind()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .limit(MOST_CLASHES)
                .map(cells -> clash(cells, examples))
                .toList();
        Language language = new Language(analysis.grammar(), Language.USUAL_BUDGET);
        ambiguity = Ambiguity.search(language);
        for (int size = 0; sentences.size() < MOST_SENTENCES && language.reaches(size); size++) {
            language.sentences(size)
                    .limit((long) MOST_SENTENCES - sentences.size())
                    .forEach(sentences::add);
        }
    }

    private static Clash clash(List<Conflict> cells, Examples examples) {
        List<Terminal> lookaheads = cells.stream().map(Conflict::lookahead).toList();
        return cells.stream()
                .limit(8)
                .map(cell -> new Clash(cell, lookaheads, examples.meeting(cell.nonterminal(), cell.lookahead())))
                .min(Comparator.comparingInt(clash ->
                        clash.example().map(example -> example.tokens().size()).orElse(Integer.MAX_VALUE)))
                .orElseThrow();
    }

    public List<Clash> clashes() {
        return clashes;
    }

    public Ambiguity ambiguity() {
        return ambiguity;
    }

    public List<List<Terminal>> sentences() {
        return Collections.unmodifiableList(sentences);
    }

    /** "FIRST against FOLLOW in tail, on else". It names the written rule, never a helper. */
    public Phrase headline(Clash clash) {
        String label = clash.conflict().kind().label();
        Phrase tokens = Phrase.join(
                Phrase.prose(", "),
                clash.lookaheads().stream().limit(6).map(spelling::quoted).toList());
        return Phrase.prose(
                Character.toUpperCase(label.charAt(0)) + label.substring(1) + " in %s, on %s"
                        + (clash.lookaheads().size() > 6 ? " and more" : ""),
                spelling.symbol(
                        program.lesson().grammar().owner(clash.conflict().nonterminal())),
                tokens);
    }

    public Phrase reason(Clash clash) {
        Conflict conflict = clash.conflict();
        Analysis analysis = program.asWritten();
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
        Phrase one = written.choice(ranked.get(0));
        Phrase other = written.choice(ranked.get(1));
        Phrase token = spelling.quoted(conflict.lookahead());
        return switch (conflict.kind()) {
            case LEFT_RECURSION ->
                Phrase.prose(
                        "%s can come back to where it began with nothing consumed, so %s predicts both it and %s",
                        one, token, other);
            case COMMON_PREFIX -> Phrase.prose("%s and %s start alike", one, other);
            case OVERLAPPING_FIRST -> Phrase.prose("%s and %s can both start with %s", one, other, token);
            case TWO_EMPTY -> Phrase.prose("%s and %s can both match nothing before %s", one, other, token);
            case FIRST_FOLLOW -> Phrase.prose("%s can start %s, and can also come after %s", token, one, other);
        };
    }

    /** The example, with a dot where the parser cannot decide. */
    public Optional<Phrase> example(Clash clash) {
        return clash.example()
                .map(example -> new Places.Dotted(
                                sentence(example.tokens().subList(0, example.position()), Phrase.EMPTY),
                                sentence(
                                        example.tokens()
                                                .subList(
                                                        example.position(),
                                                        example.tokens().size()),
                                        spelling.symbol(Terminal.END)))
                        .phrase());
    }

    public Phrase sentence(List<Terminal> tokens) {
        return sentence(tokens, spelling.empty());
    }

    public String lookaheadVerdict() {
        return smallestK.isPresent()
                ? "The smallest k for which it is strong LL(k) is " + smallestK.getAsInt() + "."
                : "No k up to " + Policy.MOST_LOOKAHEAD + " was found for which it is strong LL(k).";
    }

    public Phrase ambiguityVerdict() {
        return ambiguity
                .witness()
                .map(witness -> Phrase.prose(
                        "The grammar is ambiguous: %s has two trees, and no shorter sentence has.",
                        sentence(witness.sentence())))
                .orElse(Phrase.prose(ambiguity.howFar()));
    }

    Optional<Trial> trial(Clash clash) {
        Nonterminal rule = program.lesson().grammar().owner(clash.conflict().nonterminal());
        return clash.example()
                .flatMap(example -> samples.text(example.tokens())
                        .map(text -> new Trial(
                                headline(clash).plain() + ": "
                                        + sentence(example.tokens()).plain(),
                                text,
                                example.position(),
                                Optional.of(rule))));
    }

    Optional<Trial> trial(List<Terminal> tokens) {
        return samples.text(tokens).map(text -> new Trial(sentence(tokens).plain(), text, 0, Optional.empty()));
    }

    /** Helpers are shown only where the two trees would look the same without them. */
    View trees() {
        return ambiguity
                .witness()
                .map(witness -> {
                    BiFunction<ParseTree, Predicate<Symbol>, List<Twig>> list = (tree, isInlined) -> ForestView.twigs(
                            tree,
                            witness.sentence().stream()
                                    .map(t -> spelling.brief(t).plain())
                                    .iterator(),
                            isInlined,
                            spelling);
                    Predicate<Symbol> isHelper = program.lesson().grammar()::isHelper;
                    Predicate<Symbol> isInlined =
                            list.apply(witness.one(), isHelper).equals(list.apply(witness.other(), isHelper))
                                    ? symbol -> false
                                    : isHelper;
                    return new ForestView(List.of(
                            new ForestView.Exhibit("One tree", list.apply(witness.one(), isInlined)),
                            new ForestView.Exhibit("Another tree", list.apply(witness.other(), isInlined))));
                })
                .orElseGet(() -> ForestView.saying(ambiguity.howFar()));
    }

    private Phrase sentence(List<Terminal> tokens, Phrase ifEmpty) {
        return tokens.isEmpty()
                ? ifEmpty
                : Phrase.join(Phrase.SPACE, tokens.stream().map(spelling::brief).toList());
    }

    private static Optional<Symbol> opener(Production production) {
        return production.body().stream().findFirst();
    }
}
