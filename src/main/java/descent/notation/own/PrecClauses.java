package descent.notation.own;

import descent.grammar.Alternative;
import descent.grammar.Rule;
import descent.notation.outline.Outline;
import descent.notation.outline.SourceLine;
import descent.notation.outline.WordScanner;
import descent.notation.remarks.Highlight;
import descent.notation.remarks.Remarks;
import descent.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The {@code %prec NAME} at the end of an alternative. It is no symbol, so it is kept out of the rules' words. */
public final class PrecClauses {
    private static final Pattern CLAUSE = Pattern.compile(
            "%prec[ \\t]++(\"[^\"]++\"|'[^']++'|<\\w++>|[\\p{L}\\p{N}_](?:-?[\\p{L}\\p{N}_]){0,200}+'*+|[^\\s|;\"']++)");

    private PrecClauses() {}

    /** Outlines loose text with its clauses blanked, so that they bear on no guess. Every word keeps its place. */
    public static Outline around(String text, Remarks remarks, Function<String, Outline> outliner) {
        if (!text.contains("%prec")) {
            return outliner.apply(text);
        }
        List<Outline.Declaration.Prec> clauses = find(text);
        StringBuilder blanked = new StringBuilder(text);
        for (Outline.Declaration.Prec clause : clauses) {
            for (int i = clause.span().start(); i < clause.span().end(); i++) {
                blanked.setCharAt(i, ' ');
            }
        }
        Outline outline = outliner.apply(blanked.toString());
        NavigableMap<Integer, Integer> comments = new TreeMap<>();
        remarks.comments().forEach(comment -> comments.merge(comment.start(), comment.end(), Math::max));
        List<Outline.Declaration> declarations = new ArrayList<>(outline.declarations());
        for (Outline.Declaration.Prec clause : clauses) {
            int start = clause.span().start();
            boolean isInComment = Optional.ofNullable(comments.floorEntry(start))
                    .filter(comment -> comment.getValue() > start
                            || text.substring(comment.getValue(), start).chars().allMatch(c -> c == ' '))
                    .isPresent();
            if (!isInComment) {
                remarks.mark(new Span(start, start + "%prec".length()), Highlight.Kind.DIRECTIVE);
                declarations.add(clause);
            }
        }
        return outline.declaring(declarations);
    }

    private static List<Outline.Declaration.Prec> find(String text) {
        List<Outline.Declaration.Prec> clauses = new ArrayList<>();
        for (SourceLine line : new DirectiveSplitter(text, new Remarks()).lines()) {
            int comment = line.masked().indexOf("//");
            Matcher clause = CLAUSE.matcher(line.masked())
                    .region(0, comment < 0 ? line.text().length() : comment);
            while (clause.find()) {
                Span whole = line.span(clause.start(), clause.end());
                WordScanner.inDirective(text, line.span(clause.start(1), clause.end(1)), new Remarks()).stream()
                        .findFirst()
                        .ifPresent(name -> clauses.add(new Outline.Declaration.Prec(name, whole)));
            }
        }
        return clauses;
    }

    /** Gives each clause to the alternative in which it stands. */
    static List<Rule> attach(
            List<Rule> rules, List<Outline.Declaration.Prec> clauses, SymbolTable symbolTable, Remarks remarks) {
        if (clauses.isEmpty()) {
            return rules;
        }
        NavigableMap<Integer, Alternative> byStart = new TreeMap<>();
        rules.forEach(rule -> rule.alternatives()
                .forEach(alternative -> byStart.put(alternative.span().start(), alternative)));
        for (Outline.Declaration.Prec clause : clauses) {
            Integer start = byStart.floorKey(clause.span().start());
            Alternative alternative = start == null ? null : byStart.get(start);
            if (alternative == null) {
                remarks.warning(clause.span(), "This %prec ends no alternative, so it has no effect.");
            } else if (alternative.prec().isPresent()) {
                remarks.warning(clause.span(), "This alternative has a %prec already, and the first one counts.");
            } else {
                boolean isLast = alternative.span().end() <= clause.span().end();
                if (!isLast) {
                    remarks.warning(clause.span(), "%prec holds for its whole alternative. Put it at the end.");
                }
                byStart.put(
                        alternative.span().start(),
                        new Alternative(
                                alternative.terms(),
                                isLast ? alternative.span().through(clause.span()) : alternative.span(),
                                Optional.of(symbolTable.operator(clause.name()))));
            }
        }
        return rules.stream()
                .map(rule -> new Rule(
                        rule.head(),
                        rule.headSpan(),
                        rule.alternatives().stream()
                                .map(written -> Optional.ofNullable(
                                                byStart.get(written.span().start()))
                                        .filter(marked -> marked.terms().equals(written.terms()))
                                        .orElse(written))
                                .toList()))
                .toList();
    }
}
