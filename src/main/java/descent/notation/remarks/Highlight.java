package descent.notation.remarks;

import descent.grammar.Symbol;
import descent.source.Span;
import org.jspecify.annotations.Nullable;

/** How an editor should colour a stretch of a grammar file, and the symbol it names, if any. */
public record Highlight(Span span, Kind kind, @Nullable Symbol symbol) {
    /** The roles that text can have. */
    public enum Kind {
        NONTERMINAL,
        TERMINAL,
        OPERATOR,
        DIRECTIVE,
        COMMENT
    }
}
