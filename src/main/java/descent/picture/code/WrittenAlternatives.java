package descent.picture.code;

import descent.grammar.Alternative;
import descent.grammar.Grammar;
import descent.grammar.Helper;
import descent.grammar.Lesson;
import descent.grammar.Production;
import descent.grammar.Term;
import descent.picture.StyledSpelling;
import descent.picture.drawing.StyledText;
import descent.source.Span;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Writes alternatives as their author did, EBNF and all. */
public final class WrittenAlternatives {
    private final Grammar grammar;
    private final StyledSpelling spelling;
    private final Map<Span, Alternative> alternatives = new HashMap<>();
    private final Map<Span, Term.Group> groups = new HashMap<>();

    public WrittenAlternatives(Lesson lesson, StyledSpelling spelling) {
        grammar = lesson.grammar();
        this.spelling = spelling;
        lesson.rules().forEach(rule -> rule.alternatives().forEach(this::index));
    }

    public StyledText of(Alternative alternative) {
        return alternative.terms().isEmpty()
                ? spelling.empty()
                : StyledText.join(
                        StyledText.SPACE,
                        alternative.terms().stream().map(this::of).toList());
    }

    /** What taking a production of the expanded grammar means in the written one. */
    public StyledText choice(Production production) {
        Span span = production.spans().get(0);
        Optional<Helper> helper = grammar.helper(production.head());
        if (helper.isEmpty()) {
            return spelling.rule(production.head(), of(Objects.requireNonNull(alternatives.get(span))));
        }
        Term.Group group = Objects.requireNonNull(groups.get(helper.get().span()));
        if (span.equals(group.span())) {
            return StyledText.prose(production.body().isEmpty() ? "passing by %s" : "another round of %s", of(group));
        }
        return group.alternatives().size() == 1
                ? of(group)
                : StyledText.prose(
                        "%s in %s",
                        of(group.alternatives().stream()
                                .filter(inner -> inner.span().equals(span))
                                .findFirst()
                                .orElseThrow()),
                        of(group));
    }

    /** An alternative that is one postfix term has the span of the alternative inside it, or of the group; the outer one wins. */
    private void index(Alternative alternative) {
        alternatives.putIfAbsent(alternative.span(), alternative);
        for (Term term : alternative.terms()) {
            if (term instanceof Term.Group group) {
                groups.put(group.span(), group);
                group.alternatives().forEach(this::index);
            }
        }
    }

    private StyledText of(Term term) {
        if (term instanceof Term.Use use) {
            return grammar.hasHelpers() ? spelling.inEbnf(use.symbol()) : spelling.symbol(use.symbol());
        }
        Term.Group group = (Term.Group) term;
        String brackets = switch (group.times()) {
            case ONCE -> "( %s )";
            case OPTIONAL -> "[ %s ]";
            case ZERO_OR_MORE -> "{ %s }";
            case ONE_OR_MORE -> "( %s )+";
        };
        return StyledText.source(
                brackets,
                StyledText.join(
                        StyledText.code(" | "),
                        group.alternatives().stream().map(this::of).toList()));
    }
}
