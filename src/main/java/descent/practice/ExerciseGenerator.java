package descent.practice;

import descent.analysis.Analysis;
import descent.analysis.language.SentenceEnumerator;
import descent.grammar.Grammar;
import descent.grammar.Lesson;
import descent.grammar.Nonterminal;
import descent.notation.LessonReader;
import descent.notation.writing.RuleWriter;
import descent.source.Cancellation;
import descent.transform.TransformMove;
import descent.transform.TransformRequest;
import descent.transform.Transformation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Draws random grammars with the topic planted in them, until one is fit to set. */
final class ExerciseGenerator {
    private static final List<String> NAMES = List.of("S", "A", "B", "C", "D");

    /** There is no e, which many write for ε. */
    private static final List<String> LETTERS = List.of("a", "b", "c", "d", "f", "g", "h");

    private static final int LONGEST_INPUT = 8;

    private final ExerciseSpec exercise;
    private final List<String> names;
    private final List<String> letters;

    /** Its algorithm is fixed by the Java specification, so a seed means the same everywhere. */
    private final Random random;

    private final Map<String, List<List<String>>> rules = new LinkedHashMap<>();

    /** The nonterminal behind which the fault hides, at the hardest level. */
    private String hider = "";

    ExerciseGenerator(ExerciseSpec exercise) {
        this.exercise = exercise;
        names = NAMES.subList(0, exercise.difficulty().nonterminals);
        letters = LETTERS.subList(0, names.size() + 2);
        random = new Random(exercise.key().hashCode() * 0x9E3779B97F4A7C15L);
    }

    String make(String heading) {
        while (true) {
            Cancellation.check();
            draw();
            String text = text();
            Optional<String> inputs = LessonReader.read(text)
                    .lesson()
                    .filter(lesson -> isFit(lesson, text))
                    .flatMap(this::inputs);
            if (inputs.isPresent()) {
                return text + "\n" + heading + inputs.get();
            }
        }
    }

    private void draw() {
        for (String name : names) {
            List<String> openers = new ArrayList<>(letters);
            Collections.shuffle(openers, random);
            List<List<String>> bodies = new ArrayList<>(List.of(body(openers.get(0))));
            if (random.nextInt(3) > 0) {
                bodies.add(body(openers.get(1)));
            }
            if (!name.equals("S") && random.nextInt(exercise.topic().wantsRepair() ? 6 : 3) == 0) {
                bodies.add(List.of());
            }
            rules.put(name, bodies);
        }
        List<String> chosen = new ArrayList<>(names);
        Collections.shuffle(chosen, random);
        int depth = names.size() - 2;
        switch (exercise.topic()) {
            case NULLABLE ->
                plantChain(chosen.stream()
                        .limit(depth + 1L)
                        .sorted(Comparator.comparing(names::indexOf))
                        .toList());
            case FOLLOW -> plantCycle(chosen.subList(0, Math.max(2, depth)));
            case RECURSION -> plantRecursion(chosen, depth);
            case FACTORING -> plantPrefixes(chosen, depth);
        }
    }

    /** Each can vanish only by way of the next. */
    private void plantChain(List<String> chain) {
        for (int i = 0; i < chain.size(); i++) {
            List<List<String>> bodies = of(chain.get(i));
            bodies.remove(List.of());
            bodies.subList(1, bodies.size()).clear();
            boolean isPair = i + 2 < chain.size() && random.nextBoolean();
            bodies.add(chain.subList(i + 1, Math.min(chain.size(), i + (isPair ? 3 : 2))));
        }
    }

    /** Each ends an alternative of the one before it. */
    private void plantCycle(List<String> cycle) {
        for (int i = 0; i < cycle.size(); i++) {
            List<List<String>> bodies = of(cycle.get(i));
            bodies.set(
                    0,
                    Stream.concat(bodies.get(0).stream().limit(2), Stream.of(cycle.get((i + 1) % cycle.size())))
                            .toList());
        }
    }

    private void plantRecursion(List<String> chosen, int depth) {
        List<String> others = chosen.stream().filter(name -> !name.equals("S")).toList();
        if (depth < 3) {
            chosen.subList(0, depth)
                    .forEach(name -> of(name).add(
                                    0, List.of(name, pick(letters), pick(random.nextBoolean() ? names : letters))));
            return;
        }
        // The way round is used nowhere else, or its own alternatives would stay in conflict.
        hider = others.get(0);
        rules.values()
                .forEach(bodies -> bodies.replaceAll(body -> body.stream()
                        .map(symbol -> symbol.equals(hider) ? pick(letters) : symbol)
                        .toList()));
        of(others.get(1)).add(0, List.of(hider, pick(letters)));
        of(hider).add(0, List.of(others.get(1), pick(letters)));
    }

    private void plantPrefixes(List<String> chosen, int depth) {
        for (int i = 0; i < Math.min(depth, 2); i++) {
            List<List<String>> bodies = of(chosen.get(i));
            List<String> first = bodies.get(0);
            boolean isHidden = depth == 3 && i == 1;
            List<String> shared =
                    isHidden ? List.of(chosen.get(2)) : first.subList(0, 1 + random.nextInt(first.size()));
            if (isHidden) {
                hider = chosen.get(2);
                of(hider).set(0, List.of(first.get(0), pick(letters)));
            }
            bodies.add(
                    1, Stream.concat(shared.stream(), Stream.of(pick(letters))).toList());
        }
    }

    private boolean isFit(Lesson lesson, String text) {
        Analysis analysis = new Analysis(lesson.grammar());
        boolean isPlain = analysis.unreachable().isEmpty()
                && analysis.unproductive().isEmpty()
                && rules.values().stream()
                        .allMatch(bodies ->
                                bodies.size() <= 3 && Set.copyOf(bodies).size() == bodies.size());
        if (!isPlain || !exercise.topic().wantsRepair()) {
            return isPlain && analysis.isLl1() && !analysis.nullables().isEmpty();
        }
        if (analysis.isLl1()
                || analysis.leftRecursive().isEmpty() == (exercise.topic() == ExerciseSpec.Topic.RECURSION)) {
            return false;
        }
        // The topic's own transformation must be all that it takes, once a nonterminal that hides the fault is
        // substituted.
        List<TransformRequest> cure = new ArrayList<>(
                hider.isEmpty()
                        ? List.of()
                        : List.of(
                                new TransformRequest(TransformRequest.Kind.SUBSTITUTE, hider),
                                TransformRequest.of(TransformRequest.Kind.CLEAN)));
        cure.add(TransformRequest.of(
                exercise.topic() == ExerciseSpec.Topic.RECURSION
                        ? TransformRequest.Kind.LEFT_RECURSION
                        : TransformRequest.Kind.LEFT_FACTOR));
        String answer = text;
        for (TransformRequest request : cure) {
            answer = Transformation.of(answer, request).text();
        }
        Grammar repaired = LessonReader.read(answer).lesson().orElseThrow().grammar();
        if (!new Analysis(repaired).isLl1()
                || repaired.productions().size()
                        > lesson.grammar().productions().size() + names.size() + 1) {
            return false;
        }
        // The last hint must work, and with nothing but the textbook's moves.
        Transformation hinted = Transformation.of(text, TransformRequest.of(TransformRequest.Kind.LL1));
        return hinted.trouble().isEmpty()
                && hinted.moves().stream().noneMatch(move -> move.kind() == TransformMove.Kind.ABSORB);
    }

    /** Two sentences to parse, and one with a token wrong. */
    private Optional<String> inputs(Lesson lesson) {
        SentenceEnumerator sentences = new SentenceEnumerator(
                lesson.grammar(), terminal -> terminal.spelling().charAt(0));
        List<String> candidates = new ArrayList<>();
        for (int length = 0; length <= LONGEST_INPUT && sentences.grow(100_000); length++) {
            if (length >= names.size() && candidates.size() < 6) {
                sentences.of(length).stream().sorted().forEach(candidates::add);
            }
        }
        if (candidates.size() < 3) {
            return Optional.empty();
        }
        Collections.shuffle(candidates, random);
        String third = candidates.get(2);
        Function<String, String> line = input -> "%input " + String.join(" ", input.split("", 0)) + "\n";
        return lesson.grammar().terminals().stream()
                .map(terminal -> third.substring(0, third.length() - 1) + terminal.spelling())
                .filter(input -> !sentences.of(input.length()).contains(input))
                .findFirst()
                .map(wrong -> Stream.of(candidates.get(0), candidates.get(1), wrong)
                        .map(line)
                        .collect(Collectors.joining()));
    }

    /** The letters are handed out in the order in which they appear, so that none is skipped. */
    private String text() {
        Map<String, String> renamed = new HashMap<>();
        StringBuilder text = new StringBuilder();
        rules.forEach((head, bodies) -> text.append(RuleWriter.rule(
                        new Nonterminal(head),
                        "->",
                        bodies.stream()
                                .map(body -> body.isEmpty()
                                        ? "ε"
                                        : body.stream()
                                                .map(symbol -> names.contains(symbol)
                                                        ? symbol
                                                        : renamed.computeIfAbsent(
                                                                symbol, unseen -> LETTERS.get(renamed.size())))
                                                .collect(Collectors.joining(" ")))
                                .toList()))
                .append('\n'));
        return text.toString();
    }

    private List<String> body(String opener) {
        List<String> body = new ArrayList<>(List.of(opener));
        for (int more = random.nextInt(3); more > 0; more--) {
            body.add(pick(
                    random.nextInt(3) > 0 ? names.subList(random.nextInt(4) == 0 ? 0 : 1, names.size()) : letters));
        }
        return body;
    }

    private String pick(List<String> options) {
        return options.get(random.nextInt(options.size()));
    }

    private List<List<String>> of(String name) {
        return Objects.requireNonNull(rules.get(name));
    }
}
