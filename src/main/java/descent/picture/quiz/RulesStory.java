package descent.picture.quiz;

import descent.grammar.Grammar;
import descent.parser.Program;
import descent.picture.Conventions;
import descent.picture.Landmark;
import descent.picture.NotesView;
import descent.picture.Spelling;
import descent.picture.StepSize;
import descent.picture.Story;
import descent.picture.View;
import descent.picture.ViewKind;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Phrase;
import descent.source.Span;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The numbered productions and a task, with nothing worked out: what may be on show beside an exercise. */
public final class RulesStory extends Story {
    private final String task;

    public RulesStory(Program program, String task, Conventions conventions) {
        super(program, conventions);
        this.task = task;
    }

    private static View numbered(Grammar grammar, Spelling spelling) {
        int width = String.valueOf(grammar.productions().size()).length();
        List<NotesView.Note> notes = grammar.productions().stream()
                .map(production -> NotesView.Note.of(Phrase.source(
                        "%s %s",
                        Phrase.code(String.format(Locale.ROOT, "%" + width + "d", production.index() + 1), Ink.MUTED),
                        spelling.production(production, spelling::symbol))))
                .toList();
        return new NotesView("Production", View.TEXT, step -> notes);
    }

    @Override
    public int length() {
        return 0;
    }

    @Override
    public Phrase sentence(int step) {
        return Phrase.prose(task);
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
    public List<Landmark> landmarks(int step) {
        return List.of();
    }

    @Override
    public List<Span> lit(int step) {
        return List.of();
    }

    @Override
    public String remark(ViewKind kind) {
        return program().asWritten().grammar().hasHelpers() ? "with EBNF expanded" : "";
    }

    @Override
    protected View layOut(ViewKind kind) {
        return numbered(program().asWritten().grammar(), spelling());
    }
}
