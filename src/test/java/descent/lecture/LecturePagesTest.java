package descent.lecture;

import static descent.lecture.SampleLectures.all;
import static descent.lecture.SampleLectures.pages;
import static descent.lecture.SampleLectures.read;
import static descent.lecture.SampleLectures.scene;
import static descent.lecture.SampleLectures.scenes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import descent.picture.Walkthroughs;
import descent.picture.compose.Legibility;
import descent.picture.compose.Slide;
import descent.picture.drawing.Page;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Size;
import descent.source.Diagnostic;
import descent.source.RefusalException;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LecturePagesTest {
    private static final List<String> SHAPES = List.of(
            "%s\n\n",
            "- %s\n",
            "   - *%s*\n",
            "1. **%s**\n",
            "> %s\n\n",
            "### %s\n",
            "`%s`\n\n",
            "\n```\n%s\n```\n",
            "\n| %s | b |\n|---|---|\n| c | d |\n\n",
            "## S\n%s\n\n",
            "# T\n%s\n\n",
            "\n---\n%s\n\n");

    static Stream<Named<String>> course() {
        return BuiltInLectures.entries().stream().map(entry -> Named.of(entry.name(), entry.text()));
    }

    @ParameterizedTest
    @MethodSource("course")
    void everyPageOfTheCourseCanBeRead(String text) {
        LecturePages pages = pages(read(text));
        assertThat(pages.problems()).isEmpty();
        assertThat(all(pages.pages()).stream().flatMap(page -> Legibility.faults(page).stream()))
                .isEmpty();
    }

    /** It names steps by their numbers. */
    @Test
    void theLectureOnSetsStopsWhereEachKindIsComplete() {
        assertThat(scenes(read(BuiltInLectures.entries().get(2).text())).subList(0, 3))
                .extracting(scene -> scene.walkthrough()
                        .sentence(scene.atEnd().steps().get(0))
                        .plain())
                .containsExactly(
                        "Pass 4 adds nothing, so the FIRST sets are complete.",
                        "Pass 3 adds nothing, so the FOLLOW sets are complete.",
                        "No cell holds two productions, so the grammar is LL(1).");
    }

    @Test
    void anyWordsAreOnThePagesOnceInOrderAndLegibly() {
        Random random = new Random(1);
        for (int round = 0; round < 40; round++) {
            StringBuilder text = new StringBuilder();
            int words = 0;
            for (int block = random.nextInt(25); block >= 0; block--) {
                int count = 1 + random.nextInt(random.nextInt(6) == 0 ? 60 : 8);
                text.append(SHAPES.get(random.nextInt(SHAPES.size()))
                        .replace(
                                "%s",
                                IntStream.range(words, words + count)
                                        .mapToObj(i -> "w" + i + "x")
                                        .collect(Collectors.joining(" "))));
                words += count;
            }
            List<Page> pages =
                    all(LecturePages.of(read(text.toString()), Slide.sizeFor(new Size(round % 2 == 0 ? 16 : 12, 9)))
                            .pages());
            String shown = pages.stream().map(Legibility::text).collect(Collectors.joining());
            assertThat(Pattern.compile("w(\\d+)x")
                            .matcher(shown)
                            .results()
                            .map(word -> Integer.parseInt(word.group(1))))
                    .as(text.toString())
                    .containsExactlyElementsOf(IntStream.range(0, words).boxed().toList());
            assertThat(pages.stream().flatMap(page -> Legibility.faults(page).stream()))
                    .as(text.toString())
                    .isEmpty();
        }
    }

    @Test
    void aBlockThatIsHigherThanAPageGoesOnAndATableKeepsItsHeads() {
        LecturePages pages = pages(read("## A\n|head|\n|-|\n" + "|cell|\n".repeat(40) + "\n" + "word ".repeat(600)
                + "\n```\n" + "code\n".repeat(60) + "```\n"));
        List<String> texts = all(pages.pages()).stream().map(Legibility::text).toList();
        assertThat(pages.problems()).isEmpty();
        assertThat(texts)
                .filteredOn(text -> text.contains("cell"))
                .hasSizeGreaterThan(2)
                .allMatch(text -> text.startsWith("Ahead"));
        assertThat(String.join("", texts).replaceAll("A|head", ""))
                .isEqualTo("cell".repeat(40) + "word".repeat(600) + "code".repeat(60));
    }

    @Test
    void aListThatNoPageHoldsGoesOnOrIsSaidToBeCut() {
        String grammar = IntStream.range(0, 25)
                .mapToObj(i -> "S -> k" + i + " N" + i + "\nN" + i + " -> a | a b\n")
                .collect(Collectors.joining());
        LecturePages alone = pages(read(scene(grammar + "%show conflicts")));
        String shown = all(alone.pages()).stream().map(Legibility::text).collect(Collectors.joining());
        assertThat(alone.problems()).isEmpty();
        assertThat(IntStream.range(0, 25))
                .allMatch(i -> shown.contains("inN" + i + ",") && shown.contains("N" + i + "→abstartalike"));
        assertThat(pages(read(scene(grammar + "%show sets, conflicts"))).problems())
                .singleElement()
                .extracting(Diagnostic::message)
                .asString()
                .startsWith("The page has room for only a part of")
                .contains("conflicts");
    }

    @Test
    void aParagraphInHebrewRunsFromTheRightAroundItsCode() {
        Page page = pages(read("## A\nאחד `a -> b` שניים")).pages().page(0);
        assertThat(Walkthroughs.glyphs(page.layers().get(0).picture()).stream()
                        .skip(1)
                        .sorted(Comparator.comparingDouble(Shape.Glyphs::x)))
                .extracting(glyphs -> glyphs.text().replace("\u200F", "").strip())
                .containsExactly("שניים", "a -> b", "אחד");
    }

    @Test
    void movingASlideMovesAllOfItAndNothingElse() throws RefusalException {
        Lecture lecture = read("<!-- top -->\n# T\n## A\n<!-- a -->\n```\n## code\n```\n\nB\n--\nlast");
        assertThat(LectureEdits.move(lecture, 2, 1))
                .isEqualTo(new LectureEdits.Edited(
                        "<!-- top -->\n# T\n\nB\n--\nlast\n\n## A\n<!-- a -->\n```\n## code\n```\n", 18));
        assertThatThrownBy(() -> LectureEdits.move(read("## A\n## B\n```\nopen"), 1, 0))
                .hasMessageContaining("not closed");
        assertThatThrownBy(() -> LectureEdits.move(read("words\n## B"), 1, 0)).hasMessageContaining("needs a heading");
        assertThat(read(LectureEdits.append("", "E_ *is* <b> & #", "").text())
                        .slides()
                        .get(0)
                        .name())
                .isEqualTo("E_ *is* <b> & #");
    }
}
