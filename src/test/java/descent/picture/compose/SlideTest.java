package descent.picture.compose;

import static org.assertj.core.api.Assertions.assertThat;

import descent.Parsers;
import descent.Rounds;
import descent.grammar.Conventions;
import descent.grammar.Grammar;
import descent.grammar.Lesson;
import descent.grammar.PlainSpelling;
import descent.grammar.Production;
import descent.grammar.ViewKind;
import descent.notation.BuiltInLessons;
import descent.parser.ParserDefinition;
import descent.picture.Room;
import descent.picture.RowsView;
import descent.picture.TextTable;
import descent.picture.View;
import descent.picture.Walkthrough;
import descent.picture.Walkthroughs;
import descent.picture.analysis.AnalysisWalkthrough;
import descent.picture.drawing.Figure;
import descent.picture.drawing.Page;
import descent.picture.drawing.Picture;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Shape;
import descent.picture.drawing.Size;
import descent.picture.drawing.StyledText;
import descent.picture.topics.Topic;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SlideTest {
    private static final Size WIDE = Slide.sizeFor(new Size(16, 9));
    private static final Size SQUARE = Slide.sizeFor(new Size(4, 3));
    private static final Set<ViewKind> MARK_THE_CURRENT_ITEM = EnumSet.of(ViewKind.CODE, ViewKind.TAPE);

    static Stream<String> lessons() {
        return BuiltInLessons.names().stream();
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void inEveryLayoutNoTextIsTooSmallOverlappingOrCut(String name) {
        BuiltInLessons.Entry entry = BuiltInLessons.entry(name);
        Lesson lesson = entry.lesson();
        int turn = BuiltInLessons.names().indexOf(name);
        if (Walkthroughs.hasOwnTopic(lesson)) {
            assertLegible(
                    Walkthroughs.of(Topic.opening(lesson).orElse(Topic.PARSE), entry.text(), lesson.firstInput()),
                    turn,
                    4);
        } else {
            Walkthroughs.ofEveryMode(entry.text(), lesson.firstInput())
                    .forEach(walkthrough -> assertLegible(walkthrough, turn, 16));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"pascal-like", "json", "dangling-else", "phrase-level", "precedence"})
    void norOnTheOtherTopics(String name) {
        BuiltInLessons.Entry entry = BuiltInLessons.entry(name + ".grammar");
        for (Topic topic :
                List.of(Topic.TABLE_DRIVEN, Topic.DERIVATIONS, Topic.WORKLIST, Topic.LOOKAHEAD, Topic.TOKEN_ARRAY)) {
            assertLegible(Walkthroughs.of(topic, entry.text(), entry.lesson().firstInput()), name.length(), 8);
        }
    }

    /** The usual run takes a share of the slides, one at least, and the lessons take turns. A longer run takes them all. */
    private static void assertLegible(Walkthrough walkthrough, int turn, int stride) {
        List<Integer> steps = RowsView.spread(walkthrough.length(), 7).boxed().toList();
        List<Set<ViewKind>> layouts = walkthrough.presentations();
        for (int pair = 0; pair < 2 * layouts.size(); pair++) {
            if ((pair + turn) % Math.min(stride, 2 * layouts.size()) == 0 || Rounds.of(1) > 1) {
                Set<ViewKind> layout = layouts.get(pair / 2);
                Size size = pair % 2 == 0 ? WIDE : SQUARE;
                Slide slide = new Slide(walkthrough, layout, size);
                assertThat(slide.isCrowded()).as("%s in %s", layout, size).isFalse();
                PageSequence pages = slide.pages(steps, false);
                for (int i = 0; i < pages.count(); i++) {
                    assertLegible(
                            pages.page(i), walkthrough, layout, layout + " in " + size + " at step " + steps.get(i));
                }
                assertCurrentItemsInView(slide, steps);
            }
        }
    }

    private static void assertLegible(Page page, Walkthrough walkthrough, Set<ViewKind> layout, String where) {
        assertThat(Legibility.faults(page)).as(where).isEmpty();
        assertThat(Legibility.text(page))
                .as(where)
                .contains(
                        walkthrough.title(layout).replace(" ", ""), page.notes().replace(" ", ""))
                .doesNotContain("lick");
    }

    private static void assertCurrentItemsInView(Slide slide, List<Integer> steps) {
        for (Composer.Panel panel : slide.panels()) {
            for (int step : MARK_THE_CURRENT_ITEM.contains(panel.kind()) ? steps : List.<Integer>of()) {
                assertThat(Walkthroughs.draw(panel.form().view(), step, panel.window())
                                .figures())
                        .anyMatch(figure -> figure.key().kind().matches("now|marker"));
            }
        }
    }

    @Test
    void theMeasuresFindEachKindOfFault() {
        StyledText word = StyledText.code("word");
        List<Shape> shapes = Stream.of(
                        word.at(10, 20, 13), word.at(100, 50, 14), word.at(110, 55, 14), word.at(190, 90, 14))
                .flatMap(List::stream)
                .toList();
        Rect pane = new Rect(0, 0, 200, 200);
        Page page = new Page(
                WIDE, List.of(new Page.Layer(pane, new Picture(List.of(Figure.of("text", 0, pane, shapes))))), "");
        assertThat(Legibility.faults(page)).containsExactly("too small: word", "word overlaps word", "cut off: word");
    }

    @Test
    void textGrowsWhereThereIsLittleOfIt() {
        Slide slide =
                new Slide(Walkthroughs.of("S -> a S | b", "a b"), EnumSet.of(ViewKind.TAPE, ViewKind.GRAMMAR), WIDE);
        assertThat(slide.panels()).allMatch(panel -> panel.scale() > 2);
    }

    @Test
    void thePdaJoinsTheUsualSlideOnlyOnTheWrittenRules() {
        assertThat(Walkthroughs.of("S -> a S | b", "a b").usualKinds())
                .containsExactly(
                        ViewKind.TAPE,
                        ViewKind.GRAMMAR,
                        ViewKind.TREE,
                        ViewKind.CALLS,
                        ViewKind.PDA,
                        ViewKind.SENTENCE);
        assertThat(Walkthroughs.of("S -> a S | a", "a\na").usualKinds())
                .containsExactly(ViewKind.PROGRAM, ViewKind.GRAMMAR, ViewKind.TREE, ViewKind.CALLS, ViewKind.SENTENCE);
    }

    @Test
    void aLanguagesWholeTableFitsOneSlideWithTheProductionInUseSpeltOut() {
        ParserDefinition parser =
                new ParserDefinition(BuiltInLessons.entry("pascal-like.grammar").lesson());
        Walkthrough analysis = new AnalysisWalkthrough(parser, Conventions.USUAL);
        Slide slide = new Slide(analysis, EnumSet.of(ViewKind.TABLE, ViewKind.SENTENCE), WIDE);
        Composer.Panel table = slide.panels().get(0);
        Picture picture = Walkthroughs.draw(table.form().view(), analysis.length() - 1, table.window());
        Grammar grammar = parser.asWritten().grammar();
        assertThat(Walkthroughs.texts(picture, "column")).hasSameSizeAs(grammar.lookaheads());
        assertThat(Walkthroughs.texts(picture, "row")).hasSameSizeAs(grammar.nonterminals());
        Production last = grammar.productions().get(grammar.productions().size() - 1);
        assertThat(Walkthroughs.texts(picture, "key"))
                .containsExactly(
                        grammar.productions().size() + " " + new PlainSpelling(Conventions.USUAL).production(last));
    }

    @Test
    void codeFlowsIntoColumnsThatStartAtWholeFunctions() {
        Size room = new Size(1100, 330);
        View code = Walkthroughs.of(Walkthroughs.EXPRESSIONS, "1")
                .view(ViewKind.CODE)
                .form(Room.of(room))
                .view();
        List<Figure> tops = Walkthroughs.draw(code, 0, room).figures().stream()
                .filter(figure ->
                        figure.key().kind().equals("row") && figure.bounds().y() < View.TEXT)
                .toList();
        assertThat(Walkthroughs.texts(new Picture(tops), "row"))
                .hasSizeGreaterThan(1)
                .allMatch(line -> line.startsWith("void parse_"));
    }

    @Test
    void aSignThatHasANameGoesByItOutsideTheInput() {
        Walkthrough walkthrough = Walkthroughs.of(Walkthroughs.EXPRESSIONS, "(1 + 2) * 3");
        for (ViewKind kind : List.of(ViewKind.GRAMMAR, ViewKind.TABLE, ViewKind.DERIVATION, ViewKind.PRODUCTIONS)) {
            assertThat(Legibility.text(PageSequence.cropped(walkthrough, kind, List.of(walkthrough.length()))
                            .page(0)))
                    .contains("PLUS", "LPAREN")
                    .doesNotContain("+", "(");
        }
        assertThat(walkthrough
                        .view(ViewKind.PDA)
                        .grid(walkthrough.length())
                        .orElseThrow()
                        .rows())
                .contains(List.of("$ E' T' RPAREN E PLUS", "+2)*3$", "match PLUS"));
    }

    @Test
    void aProductionHasOneNumberInTheParseAndInTheAnalysis() {
        String rules = "S -> a { b T } [ c ]\nT -> d | e";
        Conventions usual = Conventions.USUAL;
        Conventions numbers = new Conventions(
                usual.empty(), usual.end(), usual.stackTop(), usual.code(), Conventions.Productions.NUMBERS);
        Walkthrough analysis = new AnalysisWalkthrough(Parsers.of(rules), numbers);
        TextTable parsed = Walkthroughs.of(rules, "a", numbers)
                .view(ViewKind.TABLE)
                .grid(0)
                .orElseThrow();
        TextTable analysed =
                analysis.view(ViewKind.TABLE).grid(analysis.length()).orElseThrow();
        assertThat(cells(parsed)).contains("T d 2").containsExactlyInAnyOrderElementsOf(cells(analysed));
    }

    private static List<String> cells(TextTable table) {
        return table.rows()
                .flatMap(row -> IntStream.range(1, row.size())
                        .mapToObj(i -> row.get(0) + " " + table.header().get(i) + " " + row.get(i)))
                .toList();
    }
}
