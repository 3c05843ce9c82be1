package descent.lecture;

import static descent.lecture.SampleLectures.SUMS;
import static descent.lecture.SampleLectures.all;
import static descent.lecture.SampleLectures.pages;
import static descent.lecture.SampleLectures.read;
import static descent.lecture.SampleLectures.scene;
import static org.assertj.core.api.Assertions.assertThat;

import descent.picture.compose.Legibility;
import descent.picture.compose.Slide;
import descent.picture.drawing.Page;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Size;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PlaceTest {
    private static final LecturePages PAGES =
            pages(read("# T\n## Run\n" + scene(SUMS + "%input 1\n%steps all\n%show tree, sentence") + "## Ask\n"
                    + scene("S -> a | b\n%input b\n%ask move\n%show choices, sentence") + "## Sets\n"
                    + scene(SUMS + "%show sets")));
    private static final Place FIRST = Place.first(PAGES).orElseThrow();

    @Test
    void aClickerMeetsTheExportsPagesInOrderAndStopsAtTheEnds() {
        List<Page> exported = all(PAGES.pages());
        Place last = FIRST.atNumber(Integer.MAX_VALUE);
        assertThat(Stream.iterate(FIRST, Place::forward).limit(exported.size()).map(Place::shown))
                .containsExactlyElementsOf(exported);
        assertThat(Stream.iterate(last, Place::back).limit(exported.size()).map(Place::number))
                .isSortedAccordingTo(Comparator.reverseOrder())
                .doesNotHaveDuplicates();
        assertThat(List.of(FIRST.back(), last.forward())).containsExactly(FIRST, last);
        assertThat(Stream.iterate(FIRST, Place::nextPart).limit(4).map(Place::number))
                .containsExactly(0, 1, 8, 15);
    }

    @Test
    void whatIfLastsUntilTheSceneIsLeftAndSurvivesAnotherScreen() {
        Place end = FIRST.atSlide(1).whatIf("1 +").atStep(Integer.MAX_VALUE);
        assertThat(end.shown().notes()).startsWith("Syntax error");
        assertThat(Legibility.text(end.shown())).startsWith("RunWhatiftheinputis1+?");
        assertThat(end.in(LecturePages.of(PAGES.lecture(), Slide.sizeFor(new Size(4, 3))))
                        .orElseThrow()
                        .shown()
                        .notes())
                .isEqualTo(end.shown().notes());
        assertThat(end.forward().back().shown().notes()).endsWith("accepted.");
        assertThat(FIRST.atSlide(3)
                        .whatIf("1 + 2")
                        .atStep(Integer.MAX_VALUE)
                        .shown()
                        .notes())
                .endsWith("accepted.");
    }

    @Test
    void aWrongAnswerStaysAndARightOneReveals() {
        Place wrong = FIRST.atSlide(2).picking(0).orElseThrow();
        assertThat(wrong.shown().notes()).startsWith("✗ Not S → a");
        assertThat(wrong.picking(1).orElseThrow().shown().notes()).startsWith("The answer is S → b");
        assertThat(clips(wrong)).isEqualTo(clips(FIRST.atSlide(2)));
        assertThat(wrong.picking(8)).isEmpty();
        assertThat(FIRST.picking(0)).isEmpty();
    }

    private static List<Rect> clips(Place place) {
        return place.shown().layers().stream().map(Page.Layer::clip).toList();
    }
}
