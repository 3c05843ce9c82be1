package descent.cli.reports;

import descent.parser.ast.Ast;
import descent.parser.ast.FormTable;
import descent.parser.trace.Trace;
import org.jspecify.annotations.Nullable;

/** Builds the ASTs of one parser's runs. What they take from the grammar is worked out once, and only if one is asked for. */
public final class AstBuilder {
    private @Nullable FormTable forms;

    Ast of(Trace trace) {
        if (forms == null) {
            forms = new FormTable(trace.parser());
        }
        return new Ast(trace, forms);
    }
}
