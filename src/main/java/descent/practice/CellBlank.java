package descent.practice;

import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Terminal;
import descent.source.Prose;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A cell of the LL(1) table. It takes productions by their numbers or written out, and several where there is a conflict. */
record CellBlank(Nonterminal row, Terminal column, FeedbackWording wording) implements Blank {
    private static final Set<String> NOTHING = Set.of("", "-", "error", "∅");

    @Override
    public String key() {
        return "table." + row + "." + column;
    }

    @Override
    public String title() {
        return "M[" + row + ", " + wording.name(column) + "]";
    }

    @Override
    public String answer() {
        return truth().stream()
                .map(production -> String.valueOf(production.index() + 1))
                .collect(Collectors.joining(", "));
    }

    @Override
    public boolean mayStayEmpty() {
        return true;
    }

    @Override
    public Feedback check(String typed) {
        Optional<List<Production>> given = read(typed.strip());
        if (given.isEmpty()) {
            return Feedback.wrong("“" + Prose.excerpt(typed.strip()) + "” is no production of " + row
                    + ". Type its number or its right side.");
        }
        return given.get().stream()
                .filter(production -> !truth().contains(production))
                .map(production -> wording.production(production) + " does not belong in " + title() + ": "
                        + whyNot(production) + ".")
                .findFirst()
                .or(() -> truth().stream()
                        .filter(production -> !given.get().contains(production))
                        .map(production -> wording.production(production) + " is missing from " + title() + ": "
                                + why(production) + ".")
                        .findFirst())
                .map(Feedback::wrong)
                .orElse(Feedback.right(title() + " is right."));
    }

    @Override
    public List<String> hints(String typed) {
        return List.of(
                "Look at " + wording.productions(wording.grammar.productionsOf(row)) + ". Can one start with "
                        + wording.quoted(column) + ", or vanish before it?",
                "A → α belongs in M[A, t] if t is in FIRST(α), or if α can vanish and t is in FOLLOW(A).",
                truth().isEmpty()
                        ? title() + " stays empty."
                        : title() + " has " + wording.productions(truth()) + ": type " + answer() + ".");
    }

    private List<Production> truth() {
        return wording.analysis.table().cell(row, column);
    }

    private String why(Production production) {
        String body = wording.body(production.body());
        return wording.analysis.first().of(production.body()).contains(column)
                ? wording.quoted(column) + " is in FIRST(" + body + ")"
                : (production.body().isEmpty() ? "it is empty" : body + " can vanish") + ", and "
                        + wording.quoted(column) + " is in FOLLOW(" + row + ")";
    }

    private String whyNot(Production production) {
        if (!production.head().equals(row)) {
            return "this row is for the productions of " + row;
        }
        String notFirst = wording.quoted(column) + " is not in FIRST(" + wording.body(production.body()) + ")";
        if (!wording.analysis.nullable().all(production.body())) {
            return notFirst + ", and it cannot vanish";
        }
        return production.body().isEmpty()
                ? wording.quoted(column) + " is not in FOLLOW(" + row + ")"
                : notFirst + " or in FOLLOW(" + row + ")";
    }

    /** The whole text is tried first, since a separator may be one of the production's own terminals. */
    private Optional<List<Production>> read(String text) {
        Optional<Production> whole = text.isEmpty() ? Optional.empty() : production(text);
        if (whole.isPresent() || NOTHING.contains(text)) {
            return Optional.of(whole.stream().toList());
        }
        return Stream.of("\\|", ",", ";", "/", "\\s+")
                .map(separator -> Stream.of(text.split(separator, -1))
                        .map(this::production)
                        .toList())
                .filter(parts -> parts.stream().allMatch(Optional::isPresent))
                .map(parts -> parts.stream().map(Optional::orElseThrow).toList())
                .findFirst();
    }

    /** A number is that of a production, unless no production of this row has it and it spells a right side. */
    private Optional<Production> production(String text) {
        String squeezed = squeeze(text);
        String body = squeezed.replaceFirst("^" + Pattern.quote(squeeze(row.name())) + "(->|→|::=)", "");
        List<Production> own = wording.grammar.productionsOf(row);
        Predicate<Production> hasNumber = production -> squeezed.equals(String.valueOf(production.index() + 1));
        return Stream.of(
                        own.stream().filter(hasNumber),
                        own.stream()
                                .filter(production -> !production.body().isEmpty()
                                        && spellings(production).contains(body)),
                        own.stream()
                                .filter(production -> production.body().isEmpty()
                                        && TypedSet.EMPTY_STRING.contains(body.toLowerCase(Locale.ROOT))),
                        wording.grammar.productions().stream().filter(hasNumber))
                .flatMap(matches -> matches)
                .findFirst();
    }

    private List<String> spellings(Production production) {
        return List.of(
                squeeze(wording.body(production.body())),
                squeeze(production.body().stream()
                        .map(symbol -> symbol instanceof Terminal terminal
                                ? wording.parser.lexer().sign(terminal).orElse(terminal.spelling())
                                : symbol.name())
                        .collect(Collectors.joining())));
    }

    private static String squeeze(String text) {
        return text.replaceAll("\\s+", "").replace('’', '\'');
    }
}
