package descent.picture.quiz;

import static org.assertj.core.api.Assertions.assertThat;

import descent.grammar.ViewKind;
import descent.parser.trace.Outcome;
import descent.parser.trace.PdaRow;
import descent.picture.Walkthroughs;
import descent.picture.drawing.Ink;
import descent.picture.drawing.Link;
import descent.picture.drawing.Size;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class QuizWalkthroughTest {
    private static final Size ROOM = new Size(4000, 4000);

    @Test
    void aQuestionShowsNothingOfItsAnswer() {
        Walkthroughs.gallery()
                .filter(parse -> parse.trace().rows().size() < 120)
                .forEach(parse -> {
                    QuizWalkthrough quiz = new QuizWalkthrough(parse, List.of());
                    for (int step = 0; step < quiz.length(); step += 2) {
                        PdaRow row = parse.trace().rows().get(step / 2);
                        assertThat(quiz.view(ViewKind.PDA)
                                        .grid(step)
                                        .orElseThrow()
                                        .size())
                                .isEqualTo(step / 2);
                        assertThat(quiz.lit(step)).isEmpty();
                        assertThat(Walkthroughs.draw(quiz.view(ViewKind.TREE), step, ROOM)
                                        .figures())
                                .noneMatch(figure ->
                                        figure.link().flatMap(Link::click).isPresent());
                        assertThat(Walkthroughs.glyphs(Walkthroughs.draw(quiz.view(ViewKind.TREE), step, ROOM)))
                                .noneMatch(glyphs -> glyphs.ink() == Ink.ERROR
                                        && parse.trace().errors().size() == 1
                                        && parse.trace().outcome() == Outcome.REJECTED);
                        int asked = step;
                        assertThat(IntStream.range(0, quiz.options(step).size())
                                        .filter(option ->
                                                quiz.picking(asked, option).resumption() > asked))
                                .as(row.toString())
                                .isNotEmpty();
                        assertThat(quiz.sentence(step + 1).plain()).startsWith("The answer is");
                    }
                });
    }

    @Test
    void aWrongPickIsExplainedFromItsPredictSet() {
        QuizWalkthrough quiz =
                new QuizWalkthrough(Walkthroughs.of("S -> A b\nA -> a | ε", "b"), List.of()).picking(0, 0);
        assertThat(quiz.options(2)).containsExactly("A → a", "A → ε", "match", "error");
        assertThat(quiz.picking(2, 0).sentence(2).plain())
                .isEqualTo("✗ Not A → a: its PREDICT set is { a }, which does not have b. Try again.");
        assertThat(quiz.picking(2, 1).sentence(4).plain())
                .isEqualTo("✓ Yes, A → ε: it can vanish, and b is in FOLLOW(A). What next?");
        assertThat(quiz.picking(2, 0)
                        .picking(2, 1)
                        .picking(4, 0)
                        .picking(6, 0)
                        .sentence(8)
                        .plain())
                .endsWith("You had 3 of 4 moves right at the first try.");
    }
}
