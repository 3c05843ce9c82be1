package descent.cases;

import static org.assertj.core.api.Assertions.assertThat;

import descent.cli.Shell;
import java.util.List;

/** The lines under a command: its standard output, but for those that are marked as something else. */
record ExpectedOutput(List<String> lines) {
    private static final String ERROR = "2> ";
    private static final String ABSENT = "not> ";
    private static final String STATUS = "exit> ";

    void check(String place, Shell shell) {
        new ExpectedText(marked(ERROR)).check(place + "\nStandard error", shell.err());
        new ExpectedText(lines.stream()
                        .filter(line -> !line.startsWith(ERROR) && !line.startsWith(ABSENT) && !line.startsWith(STATUS))
                        .toList())
                .check(place + "\nStandard output", shell.out());
        marked(ABSENT)
                .forEach(text -> assertThat(shell.out() + shell.err()).as(place).doesNotContain(text));
        assertThat(shell.status())
                .as("%s\nExit status", place)
                .isEqualTo(marked(STATUS).stream()
                        .mapToInt(Integer::parseInt)
                        .findFirst()
                        .orElse(0));
    }

    private List<String> marked(String mark) {
        return lines.stream()
                .filter(line -> line.startsWith(mark))
                .map(line -> line.substring(mark.length()))
                .toList();
    }
}
