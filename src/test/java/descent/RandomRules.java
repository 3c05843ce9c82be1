package descent;

import descent.analysis.language.RandomSentences;
import descent.analysis.language.SentenceEnumerator;
import descent.grammar.Grammar;
import descent.grammar.Terminal;
import descent.lexer.SampleLexemes;
import descent.parser.ParserDefinition;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Seeded grammars that are rich in the shapes that the AST knows. */
public final class RandomRules {
    private static final List<String> TOKENS =
            List.of(",", ";", "+", "-", "?", ":", ".", "=", "if", "else", "end", "x", "x", "y");

    private RandomRules() {}

    /** The same with numbers in place of names, under a level of sums and one of products. */
    public static String arithmetic(Random random) {
        String sums = pick(
                List.of(
                        "E -> T { ( \"+\" | \"-\" ) T }",
                        "E -> [ \"-\" ] T { \"+\" T | \"-\" T }",
                        "E -> T R\nR -> Op T R | ε\nOp -> \"+\" | \"-\"",
                        "E -> T \"-\" E | T",
                        "E -> T R\nR -> \"+\" E | \"-\" E | ε",
                        "E -> T ( SIGN T )+ | \"!\" T\n%token SIGN /[-+^]/"),
                random);
        String products = pick(List.of("T -> F { \"/\" F }", "T -> F [ \"*\" T ]", "T -> \"-\" T | F"), random);
        return "%start E\n" + of(random, false).replace("\"x\"", "\"7\"").replace("\"y\"", "E") + sums + "\n" + products
                + "\nF -> \"2\" | \"0\" | \"(\" E \")\" | \"<\" S \">\"\n";
    }

    public static String token(Random random) {
        return pick(TOKENS, random);
    }

    /** Short sentences and longer ones, each also with one slip. */
    public static List<String> inputs(ParserDefinition parser, int count, Random random) {
        Grammar grammar = parser.lesson().grammar();
        SampleLexemes lexemes = new SampleLexemes(parser.lesson(), parser.lexer());
        List<String> inputs = new ArrayList<>(parser.lesson().inputs());
        for (String coded : new RandomSentences(
                        grammar, terminal -> (char) grammar.indexOf(terminal), random.nextLong())
                .take(count)) {
            List<Terminal> tokens = new ArrayList<>(
                    coded.chars().mapToObj(grammar.terminals()::get).toList());
            lexemes.variedText(tokens).ifPresent(inputs::add);
            for (int slips = 0; slips < 2 && !tokens.isEmpty(); slips++) {
                int at = random.nextInt(tokens.size());
                Terminal other = grammar.terminals()
                        .get(random.nextInt(grammar.terminals().size()));
                switch (random.nextInt(3)) {
                    case 0 -> tokens.remove(at);
                    case 1 -> tokens.add(at, other);
                    default -> tokens.set(at, other);
                }
            }
            lexemes.variedText(tokens).ifPresent(inputs::add);
        }
        return inputs;
    }

    public static List<String> sentences(Grammar grammar) {
        SentenceEnumerator sentences = new SentenceEnumerator(grammar, terminal -> (char) grammar.indexOf(terminal));
        List<String> found = new ArrayList<>();
        for (int length = 0; length < 12 && found.size() < 60 && sentences.grow(20_000); length++) {
            sentences.of(length).stream()
                    .sorted()
                    .limit(40)
                    .map(coded -> coded.chars()
                            .mapToObj(code -> grammar.terminals().get(code).spelling())
                            .collect(Collectors.joining(" ")))
                    .forEach(found::add);
        }
        return found;
    }

    public static String of(Random random, boolean hasRoundBrackets) {
        StringBuilder rules = new StringBuilder("%title Random\n%ebnf on\n");
        for (String head : List.of("S", "A", "B")) {
            for (int n = random.nextInt(3); n >= 0; n--) {
                String body = switch (random.nextInt(7)) {
                    case 0 -> head.equals("S") ? "x" : "ε";
                    case 1 -> terms(random, 1, hasRoundBrackets) + " " + head;
                    default -> terms(random, 0, hasRoundBrackets);
                };
                rules.append(head).append(" -> ").append(body).append('\n');
            }
        }
        return rules.toString();
    }

    private static String terms(Random random, int depth, boolean hasRoundBrackets) {
        return IntStream.rangeClosed(0, random.nextInt(3))
                .mapToObj(i -> {
                    int kind = random.nextInt(depth > 1 ? 9 : 15);
                    if (kind < 9) {
                        return kind < 3
                                ? pick(List.of("S", "A", "B", "A", "B"), random)
                                : '"' + pick(TOKENS, random) + '"';
                    }
                    String inner = terms(random, depth + 1, hasRoundBrackets);
                    return switch (kind) {
                        case 9 -> "[ " + inner + " ]";
                        case 10 -> "{ " + inner + " }";
                        case 11 -> inner + " { \"" + pick(List.of(",", ";", "+"), random) + "\" " + inner + " }";
                        case 12 ->
                            "( " + inner + " | " + terms(random, depth + 1, hasRoundBrackets)
                                    + pick(List.of(" )", " )+"), random);
                        default ->
                            (kind == 13 && hasRoundBrackets ? "\"(\" %s \")\"" : "\"[\" %s \"]\"").formatted(inner);
                    };
                })
                .collect(Collectors.joining(" "));
    }

    private static String pick(List<String> options, Random random) {
        return options.get(random.nextInt(options.size()));
    }
}
