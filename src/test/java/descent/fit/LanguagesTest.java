package descent.fit;

import static org.assertj.core.api.Assertions.assertThat;

import descent.Parsers;
import descent.Rounds;
import descent.analysis.language.EarleyRecognizer;
import descent.grammar.Policy;
import descent.grammar.Terminal;
import descent.lexer.Token;
import descent.parser.ParserDefinition;
import descent.parser.engine.ParseRunner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Each file has a course's grammar, the directives that a person gave it, a program, and perhaps another. */
class LanguagesTest {
    private static final int MUTATIONS = Rounds.of(4);

    private record Language(String name, String grammar, String byHand, String program, Optional<String> another) {
        ParserDefinition oracle() {
            return Parsers.of(byHand + grammar).with(Policy.USUAL.with(Policy.Strategy.ADAPTIVE));
        }
    }

    private static Stream<Language> languages() throws IOException {
        List<Language> languages = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/fit"))) {
            for (Path file : files.sorted().toList()) {
                String[] parts = Files.readString(file).replace("\r\n", "\n").split("(?m)^==== .*\n", -1);
                languages.add(new Language(
                        file.getFileName().toString(),
                        parts[0],
                        parts[1],
                        parts[2],
                        Stream.of(parts).skip(3).findFirst()));
            }
        }
        return languages.stream();
    }

    private static List<Terminal> types(ParserDefinition parser, String text) {
        return parser.lexer().tokens(text).stream()
                .map(Token::type)
                .filter(type -> !type.isEnd())
                .toList();
    }

    private static boolean derives(ParserDefinition parser, String text) {
        return new EarleyRecognizer(parser.asWritten(), types(parser, text))
                .accepts()
                .orElseThrow();
    }

    @TestFactory
    Stream<DynamicTest> theFittedLexerCutsTheProgramAsThePersonsDoes() throws IOException {
        return languages()
                .map(language -> DynamicTest.dynamicTest(language.name(), () -> {
                    FitResult fit = FitResult.of(language.grammar(), List.of(language.program()));
                    String text = fit.edit().applyTo(language.grammar());
                    ParserDefinition fitted = Parsers.of(text);
                    assertThat(types(fitted, language.program()))
                            .as("%s%s", text, fit.error())
                            .isEqualTo(types(language.oracle(), language.program()));
                    assertThat(fit.error()).as(text).isEmpty();
                    assertThat(fit.budgetEnded()).isFalse();
                    language.another()
                            .ifPresent(another -> assertThat(derives(fitted, another))
                                    .as(text)
                                    .isTrue());
                    assertThat(FitResult.of(text, List.of(language.program())).proposals())
                            .as("a second fit")
                            .isEmpty();
                }));
    }

    /** Where names say nothing, a mistake in a token's first use is as good a reading as any, so those are left out. */
    @TestFactory
    Stream<DynamicTest> aMistakeStaysWhereThePersonsLexerFindsIt() throws IOException {
        return languages()
                .filter(language -> !List.of("letters.txt", "numbered.txt").contains(language.name()))
                .map(language -> DynamicTest.dynamicTest(language.name(), () -> {
                    ParserDefinition oracle = language.oracle();
                    Random random = new Random(language.name().hashCode() + 1);
                    List<String> bent = new ArrayList<>();
                    for (int i = 0; i < MUTATIONS; i++) {
                        String mutant = mutate(language.program(), oracle, random);
                        FitResult fit = FitResult.of(language.grammar(), List.of(mutant));
                        Optional<Integer> right = ParseRunner.parse(oracle, mutant).errors().stream()
                                .findFirst()
                                .map(error -> error.found().offset());
                        // A program whose first word is wrong gives no evidence for its start symbol.
                        boolean hidesStart = language.byHand().contains("%start")
                                && right.equals(Optional.of(
                                        oracle.lexer().tokens(mutant).get(0).offset()));
                        // Whether the last line end is a token or not, a mistake after the last word is the same one.
                        int end = mutant.stripTrailing().length();
                        Optional<Integer> found = fit.error().map(error -> Math.min(end, error.offset()));
                        if (!hidesStart && !found.equals(right.map(offset -> Math.min(end, offset)))) {
                            List<Proposal> usual = FitResult.of(language.grammar(), List.of(language.program()))
                                    .proposals();
                            int at = right.orElse(0);
                            bent.add("%s⟂%s: %s after %s%n"
                                    .formatted(
                                            mutant.substring(Math.max(0, at - 30), at),
                                            mutant.substring(at, Math.min(mutant.length(), at + 20)),
                                            fit.error(),
                                            fit.proposals().stream()
                                                    .map(Proposal::line)
                                                    .filter(line -> usual.stream()
                                                            .noneMatch(other ->
                                                                    other.line().equals(line)))
                                                    .toList()));
                        }
                    }
                    assertThat(bent).isEmpty();
                }));
    }

    /** Deletes a token, doubles it, or swaps it with the next. */
    private static String mutate(String program, ParserDefinition oracle, Random random) {
        List<Token> tokens = oracle.lexer().tokens(program);
        int at = random.nextInt(tokens.size() - 2);
        Token one = tokens.get(at);
        Token next = tokens.get(at + 1);
        String before = program.substring(0, one.offset());
        int end = one.offset() + one.text().length();
        return switch (random.nextInt(3)) {
            case 0 -> before + " " + program.substring(end);
            case 1 -> before + one.text() + " " + program.substring(one.offset());
            default ->
                before + " " + next.text() + " " + program.substring(end, next.offset()) + one.text() + " "
                        + program.substring(next.offset() + next.text().length());
        };
    }
}
