package descent.picture.quiz;

import descent.grammar.Conventions;
import descent.grammar.ViewKind;
import descent.parser.ParserDefinition;
import descent.picture.NamedStep;
import descent.picture.NumberedProductions;
import descent.picture.StepSize;
import descent.picture.View;
import descent.picture.Walkthrough;
import descent.picture.drawing.StyledText;
import descent.source.Span;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The numbered productions and a task, with nothing worked out: what may be on show beside an exercise. */
public final class TaskWalkthrough extends Walkthrough {
    private final String task;

    public TaskWalkthrough(ParserDefinition parser, String task, Conventions conventions) {
        super(parser, conventions);
        this.task = task;
    }

    @Override
    public int length() {
        return 0;
    }

    @Override
    public StyledText sentence(int step) {
        return StyledText.prose(task);
    }

    @Override
    public Set<ViewKind> kinds() {
        return EnumSet.of(ViewKind.PRODUCTIONS, ViewKind.SENTENCE);
    }

    @Override
    public Set<ViewKind> usualKinds() {
        return kinds();
    }

    @Override
    public List<Set<ViewKind>> layouts() {
        return List.of(kinds());
    }

    @Override
    protected boolean isStop(int step, StepSize size) {
        return true;
    }

    @Override
    public int stepOver(int step) {
        return step;
    }

    @Override
    public int stepOut(int step) {
        return step;
    }

    @Override
    public List<NamedStep> namedSteps(int step) {
        return List.of();
    }

    @Override
    public List<Span> lit(int step) {
        return List.of();
    }

    @Override
    public String remark(ViewKind kind) {
        return parser().asWritten().grammar().hasHelpers() ? "with EBNF expanded" : "";
    }

    @Override
    protected String subject() {
        return "Exercise";
    }

    @Override
    protected View layOut(ViewKind kind) {
        return new NumberedProductions(parser().asWritten().grammar(), spelling()).all(step -> List.of());
    }
}
