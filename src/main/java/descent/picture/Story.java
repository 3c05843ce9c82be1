package descent.picture;

import descent.grammar.Grammar;
import descent.grammar.Helper;
import descent.grammar.Nonterminal;
import descent.parser.Trace;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A recorded parse as its audience meets it: a sentence for each step, and the views. Safe to share between threads. */
public final class Story {
    private final Trace trace;
    private final Conventions conventions;
    private final Narrator narrator;
    private final Map<ViewKind, View> views = new ConcurrentHashMap<>();

    public Story(Trace trace, Conventions conventions) {
        this.trace = trace;
        this.conventions = conventions;
        narrator = new Narrator(trace, conventions);
    }

    public Trace trace() {
        return trace;
    }

    public Conventions conventions() {
        return conventions;
    }

    public int length() {
        return trace.length();
    }

    public Phrase sentence(int step) {
        return narrator.sentence(step);
    }

    /** Laid out on first use, which takes time in proportion to the trace. */
    public View view(ViewKind kind) {
        return views.computeIfAbsent(kind, this::layOut);
    }

    /** The sentence without the step's number. */
    public View caption() {
        return new SentenceView(length(), this::sentence, false);
    }

    /** What must be said beside a view's title for it to be understood; often nothing. */
    public String remark(ViewKind kind) {
        if (kind != ViewKind.PDA && kind != ViewKind.TABLE) {
            return "";
        }
        Grammar lowered = trace.program().grammar();
        List<Nonterminal> helpers =
                lowered.nonterminals().stream().filter(lowered::isHelper).toList();
        long factored = helpers.stream()
                .filter(helper -> lowered.isHelper(helper, Helper.Kind.SUFFIX))
                .count();
        return helpers.isEmpty()
                ? ""
                : factored == helpers.size()
                        ? "on left-factored rules"
                        : factored == 0 ? "with EBNF expanded" : "expanded and factored";
    }

    private View layOut(ViewKind kind) {
        Spelling spelling = new Spelling(trace.program(), conventions);
        return switch (kind) {
            case TAPE -> new TapeView(trace, spelling);
            case CODE -> new CodeView(trace, conventions);
            case TREE -> new TreeView(trace, spelling);
            case DERIVATION -> new DerivationView(trace, spelling);
            case TRACE -> new CallTraceView(trace, spelling);
            case CALLS -> new CallStackView(trace, spelling);
            case PDA -> new PdaView(trace, conventions);
            case TABLE -> new TableView(trace, spelling);
            case SENTENCE -> new SentenceView(length(), this::sentence, true);
        };
    }
}
