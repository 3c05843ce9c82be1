package descent.diagnosis;

import descent.grammar.Lesson;
import descent.source.Diagnostic;
import descent.source.QuickFix;
import descent.transform.TransformRequest;
import descent.transform.Transformation;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Runs a transformation before it is offered as a fix, so that none is offered that would fall short. */
public final class TriedFixes {
    /** Making a larger grammar LL(1) takes too long to try at every key. The Transform mode still does it on request. */
    private static final int MOST_PRODUCTIONS = 150;

    private final Lesson lesson;
    private final Map<TransformRequest.Kind, Boolean> known = new ConcurrentHashMap<>();

    public TriedFixes(Lesson lesson) {
        this.lesson = lesson;
    }

    public boolean works(QuickFix fix) {
        return !(fix instanceof QuickFix.Transform transform)
                || known.computeIfAbsent(
                        TransformRequest.Kind.of(transform.key()).orElseThrow(), this::succeeds);
    }

    public Diagnostic withWorkingFixes(Diagnostic problem) {
        return problem.offering(problem.fixes().stream().filter(this::works).toArray(QuickFix[]::new));
    }

    private boolean succeeds(TransformRequest.Kind kind) {
        return (kind != TransformRequest.Kind.LL1
                        || lesson.grammar().productions().size() <= MOST_PRODUCTIONS)
                && Transformation.succeeds(lesson, kind);
    }
}
