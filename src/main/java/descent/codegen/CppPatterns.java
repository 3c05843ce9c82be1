package descent.codegen;

import descent.lexer.PlainPattern;
import descent.source.Prose;
import descent.source.RefusalException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes patterns for the C++ template's matcher. A class as large as that of all letters gets a name, and goes to the end of the file. */
final class CppPatterns {
    private static final int MOST_RANGES_IN_LINE = 12;
    private static final int RANGES_ON_A_LINE = 8;

    private final Map<String, PlainPattern.OneOf> known = new HashMap<>();
    private final Map<PlainPattern.OneOf, String> named = new LinkedHashMap<>();

    /** An expression that gives the pattern's text. */
    String of(String regex) throws RefusalException {
        PlainPattern pattern = PlainPattern.of(regex, known)
                .orElseThrow(
                        () -> new RefusalException(
                                "The pattern /" + Prose.excerpt(regex)
                                        + "/ tests a place, as ^, $ and \\b do, and the C++ lexer cannot. The longest match mostly makes that needless."));
        List<String> pieces = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        for (PlainPattern.Part part : pattern.parts()) {
            if (part instanceof PlainPattern.OneOf oneOf && oneOf.ranges().size() > MOST_RANGES_IN_LINE) {
                pieces.add(wide(text.toString()));
                pieces.add("Text(" + named.computeIfAbsent(oneOf, unseen -> "CLASS_" + (named.size() + 1)) + ")");
                text.setLength(0);
            } else {
                text.append(
                        part instanceof PlainPattern.Sign sign
                                ? sign.text()
                                : String.join("", spelling((PlainPattern.OneOf) part)));
            }
        }
        pieces.add(wide(text.toString()));
        if (pieces.size() > 1) {
            pieces.removeIf(wide("")::equals);
        }
        return String.join(" + ", pieces);
    }

    String declarations() {
        return named.isEmpty()
                ? ""
                : named.values().stream()
                        .map(name -> name + "[]")
                        .collect(
                                Collectors.joining(", ", "extern const char32_t ", "; // At the end of the file.\n\n"));
    }

    String classes() {
        StringBuilder text = new StringBuilder();
        named.forEach((oneOf, name) -> {
            text.append("\nconst char32_t ").append(name).append("[] =");
            List<String> pieces = spelling(oneOf);
            for (int i = 0; i < pieces.size(); i += RANGES_ON_A_LINE) {
                text.append("\n    ")
                        .append(wide(
                                String.join("", pieces.subList(i, Math.min(pieces.size(), i + RANGES_ON_A_LINE)))));
            }
            text.append(";\n");
        });
        return text.toString();
    }

    /** A literal of code points. */
    static String wide(String text) {
        return "U"
                + withoutTrigraphs(Syntax.quoted(
                        text.codePoints(), c -> c < 0xA0 ? String.format("\\%03o", c) : Syntax.unicodeEscape(c)));
    }

    static String withoutTrigraphs(String literal) {
        return literal.replaceAll("(?<=\\?)\\?", "\\\\?");
    }

    /** A class that holds the character 0, which would end a literal, is written by what it lacks. */
    private static List<String> spelling(PlainPattern.OneOf oneOf) {
        List<PlainPattern.Range> ranges = oneOf.ranges();
        boolean isNegated = !ranges.isEmpty() && ranges.get(0).first() == 0;
        if (!isNegated
                && ranges.size() == 1
                && ranges.get(0).first() == ranges.get(0).last()) {
            return List.of(escaped(ranges.get(0).first(), "\\[]()|*+?"));
        }
        List<String> pieces = new ArrayList<>(List.of(isNegated ? "[^" : "["));
        for (int i = 0; i < ranges.size(); i++) {
            int first = isNegated ? ranges.get(i).last() + 1 : ranges.get(i).first();
            int last = !isNegated
                    ? ranges.get(i).last()
                    : i + 1 < ranges.size() ? ranges.get(i + 1).first() - 1 : Character.MAX_CODE_POINT;
            if (first <= last) {
                pieces.add(escaped(first, "\\]^-") + (first == last ? "" : "-" + escaped(last, "\\]^-")));
            }
        }
        pieces.add("]");
        return pieces;
    }

    /** No text holds a surrogate, and C++ cannot spell one. */
    private static String escaped(int c, String special) {
        return (special.indexOf(c) >= 0 ? "\\" : "") + Character.toString(c == 0xDFFF ? 0xD7FF : c);
    }
}
