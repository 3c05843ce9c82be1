package descent.picture.analysis;

import descent.analysis.Analysis;
import descent.analysis.StrongLl;
import descent.grammar.Conventions;
import descent.grammar.Grammar;
import descent.grammar.Production;
import descent.grammar.Terminal;
import descent.grammar.ViewKind;
import descent.parser.ParserDefinition;
import descent.picture.NamedStep;
import descent.picture.NumberedProductions;
import descent.picture.ParagraphsView;
import descent.picture.StepSize;
import descent.picture.View;
import descent.picture.Walkthrough;
import descent.picture.drawing.StyledText;
import descent.picture.table.TableFrame;
import descent.picture.table.TextGridView;
import descent.source.Prose;
import descent.source.Span;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** FIRST, FOLLOW and PREDICT of k tokens, pass by pass, and then whether they make the grammar strong LL(k). */
public final class LookaheadWalkthrough extends Walkthrough {
    private static final int MOST_NAMED = 4;

    /** With more, each table needs a slide to itself. */
    private static final int FEW_PRODUCTIONS = 10;

    private final int k;
    private final Grammar grammar;
    private final Optional<StrongLl> sets;
    private final List<StrongLl.Growth> growths;
    private final SetText text;

    /** With the parser's lookahead, but at least two tokens. */
    public LookaheadWalkthrough(ParserDefinition parser, Conventions conventions) {
        super(parser, conventions);
        k = Math.max(2, parser.policy().lookahead());
        grammar = parser.asWritten().grammar();
        sets = StrongLl.of(grammar, k);
        growths = sets.map(StrongLl::growths).orElse(List.of());
        text = new SetText(spelling());
    }

    @Override
    public int length() {
        return sets.isEmpty() ? 0 : growths.size() + grammar.productions().size() + 1;
    }

    @Override
    public StyledText sentence(int step) {
        if (step == 0) {
            return StyledText.prose(
                    sets.isEmpty()
                            ? "The sets of " + k + " tokens are too large to work out."
                            : "Every set starts empty. Its members are strings of " + k
                                    + " tokens, or of fewer where there are no more.");
        }
        if (step == length()) {
            return verdict();
        }
        StyledText production = StyledText.join(
                StyledText.SPACE,
                used(step).stream()
                        .map(one -> spelling().production(one, spelling()::symbol))
                        .toList());
        if (step > growths.size()) {
            return StyledText.prose(
                    name("PREDICT") + "(%s) has the first " + k + " tokens of its body with " + name("FOLLOW")
                            + "(%s) after it.",
                    production,
                    spelling().symbol(used(step).get(0).head()));
        }
        StrongLl.Growth growth = growths.get(step - 1);
        StyledText owner = spelling().symbol(growth.owner());
        StyledText added = growth.added().size() > MOST_NAMED
                ? StyledText.prose(Prose.count(growth.added().size(), "string"))
                : text.of(growth.added(), growth.added().size(), this::string);
        StyledText reason = production.isEmpty()
                ? StyledText.prose("because %s is the start symbol", owner)
                : StyledText.prose(
                        growth.isFollow() ? "from what comes after it in %s" : "from the body of %s", production);
        return StyledText.prose(
                "Pass " + growth.pass() + ": " + name(growth.isFollow() ? "FOLLOW" : "FIRST") + "(%s) gains %s, %s.",
                owner,
                added,
                reason);
    }

    private StyledText verdict() {
        List<StrongLl.Clash> clashes = sets.orElseThrow().clashes();
        if (!clashes.isEmpty()) {
            return StyledText.prose(
                    "“%s” predicts two productions of %s, so the grammar is not strong LL(" + k + ").",
                    string(clashes.get(0).tokens()),
                    spelling().symbol(clashes.get(0).rule()));
        }
        Analysis analysis = parser().asWritten();
        return StyledText.prose("No string predicts two productions of one rule, "
                + (analysis.derivesNothing()
                        ? "but the grammar derives nothing."
                        : analysis.leftRecursive().isEmpty()
                                ? "so the grammar is strong LL(" + k + ")."
                                : "but the grammar is left-recursive."));
    }

    @Override
    public Set<ViewKind> kinds() {
        return EnumSet.of(
                ViewKind.METHOD, ViewKind.PRODUCTIONS, ViewKind.LOOKAHEAD, ViewKind.PREDICT, ViewKind.SENTENCE);
    }

    @Override
    public Set<ViewKind> usualKinds() {
        return grammar.productions().size() <= FEW_PRODUCTIONS
                ? EnumSet.of(ViewKind.LOOKAHEAD, ViewKind.PREDICT, ViewKind.SENTENCE)
                : EnumSet.of(ViewKind.LOOKAHEAD, ViewKind.SENTENCE);
    }

    @Override
    public List<Set<ViewKind>> layouts() {
        return List.of(
                usualKinds(),
                EnumSet.of(ViewKind.LOOKAHEAD, ViewKind.SENTENCE),
                EnumSet.of(ViewKind.PREDICT, ViewKind.SENTENCE));
    }

    @Override
    protected boolean isStop(int step, StepSize size) {
        return size == StepSize.DECISIONS || !part(step).equals(part(step + 1));
    }

    @Override
    public List<NamedStep> namedSteps(int step) {
        return IntStream.rangeClosed(1, length())
                .filter(number -> number == 1 || !part(number).equals(part(number - 1)))
                .mapToObj(number -> new NamedStep(part(number), number))
                .toList();
    }

    @Override
    public List<Span> lit(int step) {
        return used(step).stream()
                .flatMap(production -> production.spans().stream())
                .toList();
    }

    @Override
    public Set<ViewKind> spotlight(int step) {
        return Set.of(step > growths.size() ? ViewKind.PREDICT : ViewKind.LOOKAHEAD);
    }

    @Override
    public String remark(ViewKind kind) {
        return kind == ViewKind.LOOKAHEAD ? "k = " + k : "";
    }

    @Override
    protected String subject() {
        return "FIRST and FOLLOW of " + k + " tokens";
    }

    @Override
    protected View layOut(ViewKind kind) {
        GrowingSets<List<Terminal>> table = new GrowingSets<>();
        switch (kind) {
            case LOOKAHEAD -> {
                for (int step = 1; step <= growths.size(); step++) {
                    StrongLl.Growth growth = growths.get(step - 1);
                    table.add(grammar.indexOf(growth.owner()), growth.isFollow() ? 1 : 0, step, growth.added());
                }
                List<TableFrame.Heading> rows = grammar.nonterminals().stream()
                        .map(rule -> TableFrame.Heading.of(rule, spelling()))
                        .toList();
                return table.view(rows, List.of(name("FIRST"), name("FOLLOW")), length(), text, this::string);
            }
            case PREDICT -> {
                sets.ifPresent(known -> grammar.productions()
                        .forEach(one ->
                                table.add(one.index(), 0, growths.size() + one.index() + 1, known.predict(one))));
                return table.view(text.headings(grammar), List.of(name("PREDICT")), length(), text, this::string);
            }
            case PRODUCTIONS -> {
                return new NumberedProductions(grammar, spelling()).all(this::used);
            }
            default -> {
                return new ParagraphsView("Rule", length(), this::method);
            }
        }
    }

    private List<ParagraphsView.Note> method(int step) {
        String rule = step > growths.size()
                ? name("PREDICT") + "(A → α) has the first " + k + " tokens of α with " + name("FOLLOW")
                        + "(A) after it."
                : step > 0 && growths.get(step - 1).isFollow()
                        ? "If A → α B β, the first " + k + " tokens of β with " + name("FOLLOW")
                                + "(A) after it are in " + name("FOLLOW") + "(B)."
                        : "If A → α, join a string for each symbol of α: its first " + k + " tokens are in "
                                + name("FIRST") + "(A).";
        return List.of(ParagraphsView.Note.of(StyledText.prose(rule)));
    }

    private String part(int step) {
        if (step > growths.size()) {
            return step == length() ? "The verdict" : name("PREDICT");
        }
        return name(growths.get(step - 1).isFollow() ? "FOLLOW" : "FIRST") + ", pass "
                + growths.get(step - 1).pass();
    }

    private List<Production> used(int step) {
        if (step == 0 || step == length()) {
            return List.of();
        }
        return step > growths.size()
                ? List.of(grammar.productions().get(step - growths.size() - 1))
                : growths.get(step - 1).production().stream().toList();
    }

    /** Its tokens are held together, so that a set wraps only between strings. */
    private StyledText string(List<Terminal> tokens) {
        return tokens.isEmpty()
                ? spelling().empty()
                : StyledText.join(
                        StyledText.code(TextGridView.GLUE),
                        tokens.stream().map(spelling()::member).toList());
    }

    private String name(String set) {
        return set + (char) ('₀' + k);
    }
}
