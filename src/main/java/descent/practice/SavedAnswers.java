package descent.practice;

import descent.grammar.Grammar;
import descent.grammar.Production;
import descent.source.AtomicWrite;
import descent.source.TextFile;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import java.util.stream.Collectors;

/** What a student has answered about one grammar. Each grammar has a file of its own, named for its productions. */
public final class SavedAnswers {
    private static final String FORMAT = "1";

    private final Path file;
    private final Properties stored = new Properties();

    /** A damaged file means a fresh start. */
    public SavedAnswers(Path folder, Grammar grammar) {
        String productions = grammar.start() + "\n"
                + grammar.productions().stream().map(Production::toString).collect(Collectors.joining("\n"));
        file = folder.resolve(fingerprint(productions) + ".properties");
        try {
            stored.load(new StringReader(TextFile.read(file).text()));
        } catch (IOException | IllegalArgumentException missingOrDamaged) {
            stored.clear();
        }
        stored.putIfAbsent("format", FORMAT);
    }

    /** A short name for any text. */
    public static String fingerprint(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString();
    }

    public Optional<String> get(String key) {
        return Optional.ofNullable(stored.getProperty(key));
    }

    /** Says whether that is a change. An empty answer is no answer. */
    public boolean put(String key, String answer) {
        Object before = answer.isEmpty() ? stored.remove(key) : stored.setProperty(key, answer);
        return !answer.equals(Objects.requireNonNullElse(before, ""));
    }

    public void save() throws IOException {
        Files.createDirectories(file.toAbsolutePath().getParent());
        AtomicWrite.replace(file, out -> stored.store(out, "Answers to the exercises on one grammar"));
    }
}
