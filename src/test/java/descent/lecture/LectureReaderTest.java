package descent.lecture;

import static descent.lecture.SampleLectures.SUMS;
import static descent.lecture.SampleLectures.all;
import static descent.lecture.SampleLectures.pages;
import static descent.lecture.SampleLectures.problems;
import static descent.lecture.SampleLectures.read;
import static descent.lecture.SampleLectures.scene;
import static descent.lecture.SampleLectures.scenes;
import static org.assertj.core.api.Assertions.assertThat;

import descent.grammar.Conventions;
import descent.grammar.Policy;
import descent.grammar.ViewKind;
import descent.lecture.scene.Scene;
import descent.lecture.words.Words;
import descent.parser.trace.Outcome;
import descent.picture.Walkthrough;
import descent.picture.analysis.AnalysisWalkthrough;
import descent.picture.compose.Legibility;
import descent.picture.drawing.Page;
import descent.picture.drawing.Size;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.imageio.ImageIO;
import org.assertj.core.groups.Tuple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LectureReaderTest {
    @TempDir
    Path folder;

    @Test
    void headingsStartSlidesAndCommentsAreNotesThatNoPageShows() {
        Lecture lecture = read("""
<!-- before -->
# Week *3*
##\u00A0Words
- a <b>tag</b> & more <!-- inline secret -->
<!-- block
     secret --> <script>after</script>

---
```text
## no heading
```
""");
        assertThat(lecture.title()).isEqualTo("Week 3");
        assertThat(lecture.slides())
                .extracting(LectureSlide::notes)
                .containsExactly("", "inline secret\nblock\nsecret");
        assertThat(all(pages(lecture).pages()))
                .extracting(Legibility::text)
                .containsExactly("Week3", "Words•a<b>tag</b>&more<script>after</script>", "Words##noheading");
    }

    @Test
    void aShortParagraphLeadsItsSceneAndLongerWordsHaveAPage() {
        String run = scene(SUMS + "%input 1\n%steps 0, 2-3, last");
        List<Page> pages =
                all(pages(read("## A\nWhy?\n" + run + "## B\n- one\n" + run)).pages());
        assertThat(pages).hasSize(4 + 1 + 4);
        assertThat(pages.subList(0, 4)).allMatch(page -> Legibility.text(page).startsWith("AWhy?"));
        assertThat(pages.subList(5, 9)).noneMatch(page -> Legibility.text(page).contains("•one"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "%show nonsense # Write this line as %show",
                "%show tree, sets # cannot show sets",
                "%steps 99 # There is no step 99: this run has 7 steps.",
                "%step-size huge # with every, decisions or tokens",
                "%apply substitute # go together",
                "%ask why # with move, sets, table or repair",
                "%stepz all # A scene also has %use",
                "%use absent.grammar # absent.grammar cannot be read: there is no such file",
                "%use . # not a regular file",
                "%use https://example.invalid/a.grammar # fetches nothing",
                "%input-file //example.invalid/share/a.txt # fetches nothing",
                "%use bad.grammar # In bad.grammar, line 2:",
            })
    void aBadSceneIsNamedByItsLineAndTheOthersShow(String line, String message) throws IOException {
        Files.writeString(folder.resolve("bad.grammar"), "A -> a\n%lookahead 9\n");
        // Indented, as under a bullet.
        Lecture lecture = read(
                folder,
                "## Bad\n- see\n" + scene(SUMS + line + "\n%input 1").indent(2) + "## Good\n"
                        + scene(SUMS + "%input 1"));
        assertThat(problems(lecture).get(0)).startsWith("Line 6: ").contains(message);
        assertThat(lecture.problems().get(0).span().of(lecture.text())).startsWith(line.substring(0, 4));
        assertThat(scenes(lecture)).hasSize(1);
    }

    @Test
    void whatIsLeftOpenIsNamedWhereItStarts() {
        assertThat(problems(read("## A\n```descent\nS -> a\n## B\n" + scene("S -> b"))))
                .singleElement()
                .asString()
                .startsWith("Line 2: This block is not closed.");
        Lecture open = read("## A\n<!-- secret\n## B\n");
        assertThat(problems(open)).singleElement().asString().startsWith("Line 2: This note is not closed");
        assertThat(all(pages(open).pages())).extracting(Legibility::text).containsExactly("A");
    }

    @Test
    void aScenesOwnLinesOutweighTheFileThatItUses() throws IOException {
        Files.writeString(folder.resolve("base.grammar"), SUMS + "%title Old\n%show tree\n%input 1\n%recovery panic");
        Files.writeString(folder.resolve("base.y"), "%token NUM\n%%\ne : NUM '+' e | NUM ;\n");
        Lecture lecture = read(
                folder,
                scene("%use base.grammar")
                        + scene(
                                "%use base.grammar\nT -> id\n%title New\n%input a + 2\n%show calls\n%recovery none\n%end eof")
                        + scene("%use base.grammar\n%show table")
                        + scene("%use base.y\n%input 1 + 2"));
        List<Scene> scenes = scenes(lecture);
        assertThat(problems(lecture)).isEmpty();
        assertThat(scenes).extracting(Scene::input).containsExactly("1", "a + 2", "1", "1 + 2");
        Walkthrough changed = scenes.get(1).walkthrough();
        assertThat(scenes.get(1).title()).isEqualTo("New");
        assertThat(changed.openingKinds()).containsExactly(ViewKind.CALLS);
        assertThat(changed.parser().policy()).isEqualTo(Policy.USUAL);
        assertThat(changed.sentence(changed.length()).plain())
                .startsWith("expect(EOF)")
                .endsWith("accepted.");
        assertThat(scenes.get(2).walkthrough()).isInstanceOf(AnalysisWalkthrough.class);
        assertThat(scenes.get(3).walkthrough().outcome()).contains(Outcome.ACCEPTED);
    }

    @Test
    void aScenesLinesCountBesideLatexAndMarkdownToo() throws IOException {
        Files.writeString(folder.resolve("a.tex"), "%show the rules\n\\begin{verbatim}\n" + SUMS + "\\end{verbatim}\n");
        Files.writeString(folder.resolve("a.md"), "Our grammar:\n```\n" + SUMS + "```\n");
        assertThat(scenes(read(folder, scene("%use a.tex\n%show sets") + scene("%use a.md\n%show sets"))))
                .extracting(scene -> scene.walkthrough().openingKinds())
                .containsExactly(Set.of(ViewKind.SETS), Set.of(ViewKind.SETS));
    }

    @Test
    void anEditRecordsOnlyTheScenesThatItOrTheirFilesChanged() throws IOException {
        Path base = Files.writeString(folder.resolve("base.grammar"), SUMS + "%input 1");
        LectureReader reader = new LectureReader(Optional.of(folder.resolve("lecture.md")));
        String text = scene(SUMS + "%input 1") + scene("%use base.grammar");
        List<Scene> before = scenes(reader.read(text, Conventions.USUAL));
        Files.writeString(base, SUMS + "%input 2");
        List<Scene> after = scenes(reader.read("## New\n" + text, Conventions.USUAL));
        assertThat(after.get(0)).isSameAs(before.get(0));
        assertThat(after.get(1).input()).isEqualTo("2");
    }

    @Test
    void picturesComeFromLocalFilesOnly() throws IOException {
        Path file = folder.resolve("a (1).png");
        ImageIO.write(new BufferedImage(40, 20, BufferedImage.TYPE_INT_ARGB), "png", file.toFile());
        Files.writeString(folder.resolve("fake.png"), "text");
        Lecture lecture = read(
                folder,
                "## A\n" + LectureEdits.picture(file.getFileName())
                        + "\n![](fake.png)\n![](http://example.invalid/a.png)\n\n![](a b.png)\n");
        assertThat(problems(lecture))
                .satisfiesExactly(
                        fake -> assertThat(fake)
                                .isEqualTo("Line 3: fake.png cannot be read: it is not a PNG, JPEG or GIF picture."),
                        remote -> assertThat(remote).startsWith("Line 4: ").contains("fetches nothing"),
                        spaced -> assertThat(spaced).startsWith("Line 6: ").contains("%20"));
        assertThat(((Content.Text) lecture.slides().get(0).contents().get(0))
                        .words()
                        .pictures())
                .extracting(picture -> picture.bitmap().size(), Words.Illustration::description)
                .containsExactly(Tuple.tuple(new Size(40, 20), "a (1)"));
    }

    @Test
    void markdownThatHoldsAGrammarIsNoLecture() {
        assertThat(LectureReader.isLecture(Path.of("README.md"), "# Grammar\n```\n" + SUMS + "```\n"))
                .isFalse();
        assertThat(LectureReader.isLecture(Path.of("a.grammar"), scene(SUMS))).isFalse();
        assertThat(LectureReader.isLecture(Path.of("a.MD"), scene(SUMS))).isTrue();
        assertThat(LectureReader.isLecture(Path.of("a.md"), "# Only words\n- so far\n"))
                .isTrue();
    }
}
