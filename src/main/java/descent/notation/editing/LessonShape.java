package descent.notation.editing;

import descent.grammar.Alternative;
import descent.grammar.Lesson;
import descent.grammar.NodeName;
import descent.grammar.Rule;
import descent.grammar.Symbol;
import descent.grammar.Term;
import descent.grammar.Terminal;
import java.util.List;
import java.util.Optional;

/** All that a lesson says, without places and without one symbol's name. A rename must leave it equal. */
final class LessonShape {
    private final Lesson lesson;
    private final Symbol nameless;

    private LessonShape(Lesson lesson, Symbol nameless) {
        this.lesson = lesson;
        this.nameless = nameless;
    }

    static List<Object> of(Lesson lesson, Symbol nameless) {
        LessonShape shape = new LessonShape(lesson, nameless);
        return List.of(
                shape.allButTokens(),
                lesson.lexicon().tokens().stream()
                        .map(token -> List.of(shape.symbol(token.type()), token.text(), token.isPattern()))
                        .toList());
    }

    static List<Object> withoutTokens(Lesson lesson, Symbol nameless) {
        return new LessonShape(lesson, nameless).allButTokens();
    }

    /** No rule mentions the end of input, so every name counts. */
    static List<Object> ofRules(Lesson lesson) {
        return lesson.rules().stream()
                .map(new LessonShape(lesson, Terminal.END)::rule)
                .toList();
    }

    private List<Object> allButTokens() {
        return List.of(
                List.of(lesson.title(), lesson.note(), lesson.inputs(), lesson.policy(), lesson.opening()),
                symbol(lesson.grammar().start()),
                lesson.rules().stream().map(this::rule).toList(),
                lesson.errorRules().stream()
                        .map(error -> List.of(error.message(), rule(error.rule())))
                        .toList(),
                lesson.nodeNames().stream().map(NodeName::name).toList(),
                List.of(lesson.lexicon().skips(), lesson.lexicon().anyCase()),
                lesson.precedence().levels().stream()
                        .map(level -> List.of(
                                level.associativity(),
                                level.operators().stream().map(this::symbol).toList()))
                        .toList());
    }

    private Object rule(Rule rule) {
        return List.of(symbol(rule.head()), alternatives(rule.alternatives()));
    }

    private Object alternatives(List<Alternative> alternatives) {
        return alternatives.stream()
                .map(alternative -> List.of(
                        alternative.terms().stream().map(this::term).toList(),
                        alternative.prec().map(this::symbol)))
                .toList();
    }

    private Object term(Term term) {
        return term instanceof Term.Group group
                ? List.of(group.times(), alternatives(group.alternatives()))
                : symbol(((Term.Use) term).symbol());
    }

    /**
     * A terminal goes by its spelling, since its name gains quotes while a rule is called the same. One that only stands
     * for a level of precedence goes by that level, since a reader may have named it after a rule.
     */
    private Object symbol(Symbol symbol) {
        if (lesson.grammar().indexOf(symbol) < 0
                && lesson.precedence().of(symbol).isPresent()) {
            return lesson.precedence().of(symbol).orElseThrow().number();
        }
        return List.of(
                symbol instanceof Terminal,
                symbol.equals(nameless) ? Optional.empty() : Optional.of(SymbolRename.spelling(symbol)));
    }
}
