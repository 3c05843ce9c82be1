package descent.picture.code;

import descent.grammar.Policy;
import descent.parser.style.CodeRun;
import descent.parser.style.ParserCode;
import descent.parser.trace.Trace;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A parser's code in its style, with its run along one trace. Both are worked out on first use. */
public final class RunningCode {
    private final Trace trace;
    private @Nullable ParserCode code;
    private Optional<CodeRun> run = Optional.empty();

    public RunningCode(Trace trace) {
        this.trace = trace;
    }

    public synchronized ParserCode code() {
        if (code == null) {
            ParserCode written = ParserCode.of(trace.parser());
            run = written.style().computes() ? Optional.of(new CodeRun(written, trace)) : Optional.empty();
            code = written;
        }
        return code;
    }

    /** The one that the code is really in. */
    public Policy.Style style() {
        return trace.parser().policy().style() == Policy.Style.RECOGNIZE ? Policy.Style.RECOGNIZE : code().style();
    }

    /** Only code that computes has one. */
    public synchronized Optional<CodeRun> run() {
        return style().computes() ? run : Optional.empty();
    }
}
