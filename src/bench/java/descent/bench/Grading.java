package descent.bench;

import descent.grammar.Production;
import descent.grammar.Terminal;
import descent.notation.LessonReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/** Times grading a class against grading one submission. Two in three are right, which costs the most, and no two are alike. */
public final class Grading {
    private static final int CLASS = 300;

    private Grading() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        for (String language : List.of("pascal-like", "c-like")) {
            Path reference = Path.of("sample-grammars", language + ".grammar");
            Path folder = Files.createTempDirectory(Path.of("target", "bench"), "grading");
            List<Production> right = LessonReader.read(Files.readString(reference))
                    .lesson()
                    .orElseThrow()
                    .grammar()
                    .productions();
            for (int student = 0; student < CLASS; student++) {
                List<Production> own = new ArrayList<>(right);
                Collections.shuffle(own.subList(1, own.size()), new Random(student));
                Files.writeString(
                        folder.resolve("s" + student), text(own.subList(0, own.size() - (student % 3 == 2 ? 1 : 0))));
            }
            WholeRuns.compare(
                    "Grading " + CLASS + " submissions of " + language + ", against one",
                    20,
                    "compare," + reference + "," + folder,
                    "compare," + reference + "," + folder.resolve("s0"));
        }
    }

    private static String text(List<Production> productions) {
        return productions.stream()
                .map(production -> production.head() + " -> "
                        + production.body().stream()
                                .map(symbol -> symbol instanceof Terminal ? '"' + symbol.name() + '"' : symbol.name())
                                .collect(Collectors.joining(" "))
                        + "\n")
                .collect(Collectors.joining());
    }
}
