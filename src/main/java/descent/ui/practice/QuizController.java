package descent.ui.practice;

import descent.picture.quiz.QuizWalkthrough;
import descent.practice.SavedAnswers;
import descent.ui.state.Playback;
import descent.ui.state.Session;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javafx.application.Platform;

/** Takes the student's picks in "be the parser", and brings back those of an earlier sitting. */
public final class QuizController {
    private static final Pattern PICK = Pattern.compile("(\\d{1,9}):(\\d{1,9})");

    private final Session session;
    private final Playback playback;
    private final AnswerStore answers;

    public QuizController(Session session, Playback playback, AnswerStore answers) {
        this.session = session;
        this.playback = playback;
        this.answers = answers;
        playback.onNewWalkthrough(walkthrough -> Platform.runLater(this::resume));
    }

    /** The options of the question on show; none if there is no question. */
    List<String> options() {
        return quiz().map(quiz -> quiz.options(playback.step())).orElse(List.of());
    }

    /** Says whether there is such an option. */
    public boolean pick(int option) {
        boolean exists = option >= 0 && option < options().size();
        quiz().filter(any -> exists).ifPresent(quiz -> show(quiz.picking(playback.step(), option)));
        return exists;
    }

    void startAgain() {
        quiz().ifPresent(quiz -> show(quiz.with(List.of())));
    }

    private void resume() {
        quiz().filter(quiz -> quiz.picks().isEmpty())
                .flatMap(quiz -> answers.get(quiz.parser(), key())
                        .map(saved -> quiz.with(PICK.matcher(saved)
                                .results()
                                .map(pick -> new QuizWalkthrough.Pick(
                                        Integer.parseInt(pick.group(1)), Integer.parseInt(pick.group(2))))
                                .toList())))
                .filter(quiz -> !quiz.picks().isEmpty())
                .ifPresent(this::show);
    }

    private void show(QuizWalkthrough quiz) {
        answers.put(
                quiz.parser(),
                key(),
                quiz.picks().stream()
                        .map(pick -> pick.question() + ":" + pick.option())
                        .collect(Collectors.joining(" ")));
        playback.replace(quiz, OptionalInt.of(quiz.resumption()));
    }

    private String key() {
        return "parser." + SavedAnswers.fingerprint(session.input().get());
    }

    private Optional<QuizWalkthrough> quiz() {
        return playback.walkthrough().filter(QuizWalkthrough.class::isInstance).map(QuizWalkthrough.class::cast);
    }
}
