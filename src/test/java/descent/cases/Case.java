package descent.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Some files, and commands that are run on them in order. */
record Case(String title, List<Section> sections) {
    private static final String TITLE = "=== ";
    private static final String NO_NEWLINE = "\\ no newline";
    private static final Map<String, Kind> OPENERS =
            Map.of("--- ", Kind.GIVEN_FILE, ">>> ", Kind.COMMAND, "<<< ", Kind.WRITTEN_FILE);
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");

    enum Kind {
        GIVEN_FILE,
        COMMAND,
        WRITTEN_FILE
    }

    /** @param place the case file and line, with the heading */
    record Section(Kind kind, String heading, String place, List<String> lines) {
        String text() {
            return lines.stream()
                    .map(line -> line + "\n")
                    .collect(Collectors.joining())
                    .replace("\n" + NO_NEWLINE + "\n", "");
        }

        /** Those of the heading. One in apostrophes may hold spaces. */
        List<String> words() {
            return WORD.matcher(heading)
                    .results()
                    .map(word -> Objects.requireNonNullElse(word.group(1), word.group()))
                    .toList();
        }
    }

    /** What stands before the first title, or between a title and its first section, is a comment. */
    static List<Case> parse(String file, String text) {
        List<Case> cases = new ArrayList<>();
        List<String> lines = text.lines().toList();
        for (int at = 0; at < lines.size(); at++) {
            String line = lines.get(at);
            if (line.startsWith(TITLE)) {
                cases.add(new Case(line.substring(TITLE.length()), new ArrayList<>()));
            } else if (isHeading(line)) {
                String place = file + ":" + (at + 1) + ": " + line;
                if (cases.isEmpty()) {
                    throw new IllegalArgumentException(place + " comes before the first title.");
                }
                cases.get(cases.size() - 1)
                        .sections
                        .add(new Section(
                                OPENERS.get(line.substring(0, 4)), line.substring(4), place, body(lines, at + 1)));
            }
        }
        if (cases.isEmpty() || !cases.stream().allMatch(Case::hasCommand)) {
            throw new IllegalArgumentException(file + " has no case, or one that runs no command.");
        }
        return cases;
    }

    private boolean hasCommand() {
        return sections.stream().anyMatch(section -> section.kind() == Kind.COMMAND);
    }

    private static boolean isHeading(String line) {
        return line.startsWith(TITLE) || OPENERS.keySet().stream().anyMatch(line::startsWith);
    }

    /** Blank lines at its end only set it off from the next heading. */
    private static List<String> body(List<String> lines, int from) {
        return lines.stream()
                .skip(from)
                .takeWhile(line -> !isHeading(line))
                .collect(Collectors.joining("\n"))
                .stripTrailing()
                .lines()
                .toList();
    }
}
