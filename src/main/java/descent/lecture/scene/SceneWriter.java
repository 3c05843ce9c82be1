package descent.lecture.scene;

import descent.export.StepRange;
import descent.grammar.Grammar;
import descent.grammar.Lesson;
import descent.grammar.LexerCall;
import descent.grammar.Policy;
import descent.grammar.ViewKind;
import descent.notation.LessonReader;
import descent.notation.editing.LessonLine;
import descent.notation.writing.InputDirectiveWriter;
import descent.notation.writing.Tidy;
import descent.picture.StepSize;
import descent.picture.Walkthrough;
import descent.picture.lexer.TokenArrayWalkthrough;
import descent.picture.topics.Question;
import descent.picture.transform.TransformWalkthrough;
import descent.source.RefusalException;
import descent.transform.TransformRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Writes a walkthrough as a scene. The grammar is copied and not named with {@code %use}, since its file is often edited next
 * into the grammar of the next scene.
 */
public final class SceneWriter {
    /** These are written anew. */
    private static final Set<String> RESTATED =
            Set.of("%show", "%calls", "%strategy", "%lookahead", "%recovery", "%machine", "%style", "%guards");

    private final List<String> lines = new ArrayList<>();
    private final Walkthrough walkthrough;

    /** The input is absent for a walkthrough that has none, and the question for one that asks none. */
    public SceneWriter(String grammar, Walkthrough walkthrough, Optional<String> input, Optional<Question> question)
            throws RefusalException {
        this.walkthrough = walkthrough;
        lines.add(rules(SceneGrammar.converted(grammar).orElse(grammar)));
        if (walkthrough instanceof TransformWalkthrough transform) {
            TransformRequest request = transform.transformation().request();
            lines.add("%apply " + request.kind().key()
                    + (request.symbol().isEmpty() ? "" : "\n%symbol " + request.symbol()));
        }
        question.ifPresent(asked -> lines.add("%ask " + word(asked)));
        policy(walkthrough.parser().policy());
        if (walkthrough instanceof TokenArrayWalkthrough array && !array.calls().isEmpty()) {
            lines.add(array.calls().stream().map(LexerCall::toString).collect(Collectors.joining(" ", "%calls ", "")));
        }
        input.map(InputDirectiveWriter::of).ifPresent(lines::add);
    }

    /** The whole block, with its fences. */
    public String block(Set<ViewKind> views, StepRange steps, StepSize stepSize) {
        String scene = String.join("\n", lines)
                + new TreeSet<>(views).stream().map(ViewKind::key).collect(Collectors.joining(", ", "\n%show ", "\n"))
                + (walkthrough.length() == 0 ? "" : "%steps " + steps.text(walkthrough) + "\n")
                + (stepSize == StepSize.EVERY || steps.first() == steps.last()
                        ? ""
                        : "%step-size " + word(stepSize) + "\n");
        String fence = "```";
        while (scene.contains(fence)) {
            fence += "`";
        }
        return fence + "descent\n" + scene + fence + "\n";
    }

    /** The grammar file without what makes it a lesson. It is tidied first if those lines had a say in how it was read. */
    private String rules(String grammar) throws RefusalException {
        Grammar shown = walkthrough.parser().lesson().grammar();
        Optional<Grammar> whole = grammarOf(grammar);
        String bare = withoutLesson(grammar);
        Optional<Grammar> read = grammarOf(bare);
        if (!read.map(Grammar::productions).equals(whole.map(Grammar::productions))) {
            bare = withoutLesson(Tidy.of(grammar));
            read = grammarOf(bare);
        }
        return read.filter(same -> same.start().equals(shown.start())).isPresent()
                ? bare
                : SceneGrammar.without(bare, "%start"::equals).strip() + "\n%start " + shown.start();
    }

    private static String withoutLesson(String grammar) {
        StringBuilder rules = new StringBuilder(grammar);
        List<LessonLine> lesson = LessonLine.in(grammar);
        for (int i = lesson.size() - 1; i >= 0; i--) {
            rules.delete(lesson.get(i).span().start(), lesson.get(i).span().end() + 1);
        }
        return SceneGrammar.without(rules.toString(), RESTATED::contains)
                .replaceAll("\n{3,}", "\n\n")
                .replaceFirst("^\n+", "")
                .stripTrailing();
    }

    private static Optional<Grammar> grammarOf(String text) {
        return LessonReader.read(text).lesson().map(Lesson::grammar);
    }

    private void policy(Policy policy) {
        Policy usual = Policy.USUAL;
        differing("%strategy", word(policy.strategy()), word(usual.strategy()));
        differing("%lookahead", String.valueOf(policy.lookahead()), String.valueOf(usual.lookahead()));
        differing("%recovery", word(policy.recovery()), word(usual.recovery()));
        differing("%machine", word(policy.machine()), word(usual.machine()));
        differing("%style", word(policy.style()), word(usual.style()));
        differing("%guards", policy.guards() ? "all" : "choices", "choices");
    }

    private void differing(String directive, String value, String usual) {
        if (!value.equals(usual)) {
            lines.add(directive + " " + value);
        }
    }

    private static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }
}
