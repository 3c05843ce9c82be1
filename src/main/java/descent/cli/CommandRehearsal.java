package descent.cli;

import descent.cli.console.Console;
import descent.notation.BuiltInLessons;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Runs the usual commands on a built-in lesson, so that an archive can be made of the classes that they load. */
public final class CommandRehearsal {
    private CommandRehearsal() {}

    public static void run(Path folder) throws IOException {
        String lesson = Files.writeString(
                        folder.resolve("lesson.grammar"), BuiltInLessons.text(BuiltInLessons.firstName()))
                .toString();
        String out = folder.resolve("out").toString();
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        for (List<String> command : List.of(
                List.of("--help"),
                List.of("analyze", lesson),
                List.of("analyze", lesson, "--json"),
                List.of("parse", lesson, "--show", "steps,pda"),
                List.of("parse", lesson, "--input", "1 +", "--json"),
                List.of("transform", lesson, "--apply", "ll1"),
                List.of("generate", lesson, "--language", "java"),
                List.of("convert", lesson),
                List.of("sentences", lesson),
                List.of("compare", lesson, lesson),
                List.of("export", lesson, "--output", out + ".pdf"),
                List.of("export", lesson, "--output", out + ".png"),
                List.of("export", lesson, "--output", out + ".pptx"))) {
            DescentCommand.run(
                    command.toArray(String[]::new), new Console(nowhere, nowhere, false), file -> Optional.empty());
        }
    }
}
