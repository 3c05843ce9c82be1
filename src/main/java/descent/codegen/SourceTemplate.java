package descent.codegen;

import descent.source.Release;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The fixed part of a generated file. A line {@code @NAME@} is a place for generated text. The lines from {@code @IF a b@} to
 * {@code @END@} are kept if one of those features is wanted, and from {@code @UNLESS a b@} if none is.
 */
final class SourceTemplate {
    private SourceTemplate() {}

    static String fill(String fileName, Set<String> features, Map<String, String> places) {
        StringBuilder text = new StringBuilder();
        Deque<Boolean> keeps = new ArrayDeque<>(List.of(true));
        for (String line :
                Release.text("templates/" + fileName + ".txt").lines().toList()) {
            List<String> words =
                    line.matches("@.*@") ? List.of(line.replace("@", "").split(" ", -1)) : List.of("");
            switch (words.get(0)) {
                case "IF", "UNLESS" ->
                    keeps.push(keeps.element() && words.stream().anyMatch(features::contains) == words.contains("IF"));
                case "END" -> keeps.pop();
                default -> text.append(!keeps.element() ? "" : places.getOrDefault(words.get(0), line + "\n"));
            }
        }
        return text.toString();
    }
}
