package descent.notation.outline;

import descent.grammar.Precedence;
import descent.source.Span;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A grammar file sorted into rules and declarations, with every question about its notation settled. Each format has its
 * own way to one; from here on they are read alike.
 */
public record Outline(List<Draft> drafts, List<Directive> directives, List<Declaration> declarations, Dialect dialect) {
    public static final String FENCE = "\"\"\"";

    /** A rule's words; an arrow that opens a later line has become a bar. */
    public record Draft(Word head, Word arrow, List<Word> body) {
        public void rewrite(Function<Word, Stream<Word>> replacement) {
            List<Word> rewritten = body.stream().flatMap(replacement).toList();
            body.clear();
            body.addAll(rewritten);
        }

        public Span span() {
            return head.span()
                    .through(
                            body.isEmpty()
                                    ? arrow.span()
                                    : body.get(body.size() - 1).span());
        }
    }

    /** A line that starts with {@code %}, or a block of lines between fences. */
    public record Directive(String name, Span nameSpan, Span argument, boolean isBlock) {
        public Span span() {
            return nameSpan.through(argument);
        }
    }

    /** What another notation says in its own way, and Descent's would say in a directive. */
    public sealed interface Declaration {
        record Start(Word name) implements Declaration {}

        record Token(Word name, Word matcher) implements Declaration {}

        record Skip(Word pattern) implements Declaration {}

        /** Keywords match in capitals and small letters alike. */
        record AnyCase(Span span) implements Declaration {}

        /** One level of precedence; a later one binds tighter. */
        record Level(Precedence.Associativity associativity, List<Word> operators, Span span) implements Declaration {}

        /** Gives the alternative in which the span lies the level of the name. */
        record Prec(Word name, Span span) implements Declaration {}
    }

    public Outline declaring(List<Declaration> others) {
        return new Outline(drafts, directives, others, dialect);
    }

    public static Stream<Word> words(List<Draft> drafts) {
        return drafts.stream().flatMap(draft -> draft.body().stream());
    }

    public static Set<String> heads(List<Draft> drafts) {
        return drafts.stream().map(draft -> draft.head().text()).collect(Collectors.toSet());
    }
}
