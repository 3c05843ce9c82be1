package descent.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import descent.notation.BuiltInLessons;
import descent.picture.Walkthrough;
import descent.picture.Walkthroughs;
import descent.picture.drawing.Picture;
import descent.picture.drawing.Size;
import java.util.List;
import java.util.OptionalInt;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PlaybackTest {
    private static final List<BuiltInLessons.Entry> LESSONS = BuiltInLessons.entries();

    private static Playback playing(Walkthrough walkthrough) {
        Playback playback = new Playback();
        playback.replace(walkthrough, OptionalInt.of(0));
        return playback;
    }

    private static List<Picture> screen(Playback playback) {
        Walkthrough walkthrough = playback.walkthrough().orElseThrow();
        return walkthrough.kinds().stream()
                .map(kind -> Walkthroughs.draw(walkthrough.view(kind), playback.step(), new Size(420, 300)))
                .toList();
    }

    /** Each route has a recording of its own and draws all that it passes, so that state left in a view would show. */
    @Property(tries = 8, seed = "1")
    void forwardsBackwardsAndAJumpReachTheSameState(
            @ForAll @IntRange(max = 1000) int pick, @ForAll @IntRange(max = 1000) int where) {
        BuiltInLessons.Entry lesson = LESSONS.get(pick % LESSONS.size());
        String input =
                lesson.lesson().inputs().get(where % lesson.lesson().inputs().size());
        Playback forwards = playing(Walkthroughs.of(lesson.text(), input));
        Playback backwards = playing(Walkthroughs.of(lesson.text(), input));
        Playback jump = playing(Walkthroughs.of(lesson.text(), input));
        int target = where % (forwards.walkthrough().orElseThrow().length() + 1);

        List<Picture> ahead = screen(forwards);
        while (forwards.step() < target) {
            forwards.forward();
            ahead = screen(forwards);
        }
        backwards.last();
        List<Picture> behind = screen(backwards);
        while (backwards.step() > target) {
            backwards.back();
            behind = screen(backwards);
        }
        jump.goTo(target);

        assertThat(ahead).isEqualTo(screen(jump));
        assertThat(behind).isEqualTo(screen(jump));
    }

    @Test
    void overSkipsACallAndOutFinishesOne() {
        // Steps: call S, call A, expect a, return A, expect b, return S, expect $.
        Playback playback = playing(Walkthroughs.of("S -> A b\nA -> a", "a b"));
        playback.forward();
        playback.over();
        assertThat(playback.step()).isEqualTo(4);
        playback.out();
        assertThat(playback.step()).isEqualTo(6);
        playback.out();
        assertThat(playback.step()).isEqualTo(7);
    }

    @Test
    void playingStopsAtTheEndAndStartsOverFromThere() {
        Playback playback = playing(Walkthroughs.of("S -> a", "a"));
        playback.playOrPause();
        while (playback.playing().get()) {
            playback.tick();
        }
        assertThat(playback.step()).isEqualTo(4);
        playback.playOrPause();
        assertThat(playback.step()).isZero();
    }

    @Test
    void anEditKeepsTheStepOrTheEnd() {
        Playback playback = playing(Walkthroughs.of("S -> a", "a"));
        playback.goTo(2);
        playback.replace(Walkthroughs.of("S -> a a", "a a"), OptionalInt.empty());
        assertThat(playback.step()).isEqualTo(2);
        playback.last();
        playback.replace(Walkthroughs.of("S -> a a a", "a a a"), OptionalInt.empty());
        assertThat(playback.step()).isEqualTo(6);
    }
}
