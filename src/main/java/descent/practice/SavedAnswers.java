package descent.practice;

import descent.grammar.Grammar;
import descent.grammar.Production;
import descent.source.PropertiesFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;

/** What a student has answered about one grammar. Each grammar has a file of its own, named for its productions. */
public final class SavedAnswers {
    private static final int FORMAT = 1;

    private final PropertiesFile stored;

    /** A damaged file means a fresh start. */
    public SavedAnswers(Path folder, Grammar grammar) {
        String productions = grammar.start() + "\n"
                + grammar.productions().stream().map(Production::toString).collect(Collectors.joining("\n"));
        stored = PropertiesFile.read(folder.resolve(fingerprint(productions) + ".properties"));
    }

    /** A short name for any text. */
    public static String fingerprint(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString();
    }

    public Optional<String> get(String key) {
        return stored.get(key);
    }

    /** Says whether that is a change. An empty answer is no answer. */
    public boolean put(String key, String answer) {
        boolean isChange = !answer.equals(get(key).orElse(""));
        if (answer.isEmpty()) {
            stored.remove(key);
        } else {
            stored.put(key, answer);
        }
        return isChange;
    }

    public void save() throws IOException {
        stored.save(FORMAT, "Answers to the exercises on one grammar");
    }
}
