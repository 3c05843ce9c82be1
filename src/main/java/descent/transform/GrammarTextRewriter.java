package descent.transform;

import descent.grammar.Lesson;
import descent.grammar.Nonterminal;
import descent.grammar.Rule;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.notation.LessonReader;
import descent.notation.outline.Quoting;
import descent.notation.remarks.Highlight;
import descent.notation.remarks.Reading;
import descent.notation.writing.PrecedenceEraser;
import descent.notation.writing.RuleWriter;
import descent.notation.writing.Tidy;
import descent.source.BinarySearch;
import descent.source.LineIndex;
import descent.source.RefusalException;
import descent.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a transformed grammar back into its file. Directives, comments and the rules that did not change stay as they are. */
final class GrammarTextRewriter {

    private final String source;
    private final Reading reading;
    private final Lesson lesson;
    private final MoveLog log;
    private final IntermediateGrammar result;
    private final String arrow;

    /** An alternative keeps its {@code %prec} for as long as it is unchanged, even in another rule. */
    private final Map<List<Symbol>, Terminal> precs = new HashMap<>();

    /** A text in another notation is tidied first, since new rules could not stand among its own. */
    GrammarTextRewriter(String text, Reading written, MoveLog log, OperatorAlternatives operators)
            throws RefusalException {
        String tidy = written.isForeign() ? Tidy.of(text) : text;
        boolean keepsLevels = GroupingWarning.keepsLevels(log, operators);
        source = keepsLevels ? tidy : PrecedenceEraser.erase(tidy);
        reading = source.equals(text) ? written : LessonReader.read(source);
        if (keepsLevels) {
            operators.precs().forEach((production, name) -> precs.put(production.body(), name));
            precs.remove(List.of());
        }
        this.log = log;
        lesson = reading.lesson().orElseThrow();
        result = log.now();
        String afterHead =
                source.substring(lesson.rules().get(0).headSpan().end()).stripLeading();
        arrow = Stream.of("→", "::=").filter(afterHead::startsWith).findFirst().orElse("->");
    }

    /**
     * How a bare sign reads depends on the whole file, so the result is read back. If it comes out differently, every rule
     * is written anew with more of its terminals in quotes.
     */
    String text() throws RefusalException {
        for (Quoting quoting : Quoting.values()) {
            if (quoting == Quoting.AS_WRITTEN && hasNewEbnf() && hasBareSigns()) {
                continue; // Beside braces that repeat, a bare bracket would be a matter of guessing.
            }
            String rules = write(quoting);
            Optional<String> text = (hasNewEbnf() ? Stream.of(rules, "%ebnf on\n" + rules) : Stream.of(rules))
                    .filter(this::readsBack)
                    .findFirst();
            if (text.isPresent()) {
                return text.get();
            }
        }
        throw new RefusalException(
                "The result would not read back: it may be too large, or an error production may name a rule that is gone.");
    }

    private boolean readsBack(String text) {
        return LessonReader.read(text)
                .lesson()
                .filter(read -> spellings(IntermediateGrammar.of(read)).equals(spellings(result))
                        && read.grammar().start().equals(lesson.grammar().start()))
                .isPresent();
    }

    private String write(Quoting quoting) {
        Map<Nonterminal, List<Nonterminal>> families = (hasNewEbnf()
                        ? result.visible()
                        : result.rules().keySet())
                .stream().collect(Collectors.groupingBy(log::ancestor));
        Set<Nonterminal> changed = Stream.concat(
                        result.rules().keySet().stream(), log.start().rules().keySet().stream())
                .filter(a -> quoting != Quoting.AS_WRITTEN || !result.agreesOn(a, log.start()))
                .map(log::ancestor)
                .collect(Collectors.toSet());
        List<Rule> rules = lesson.rules();
        List<String> lines = new ArrayList<>();
        Set<Nonterminal> written = new HashSet<>();
        for (Span line : new LineIndex(source).spans()) {
            int index = BinarySearch.first(
                            rules.size(), i -> rules.get(i).headSpan().start() >= line.end())
                    - 1;
            if (index < 0 || !changed.contains(rules.get(index).head()) || !isPartOf(rules.get(index), line)) {
                lines.add(line.of(source));
                continue;
            }
            comment(line).ifPresent(lines::add);
            if (written.add(rules.get(index).head())) {
                families.getOrDefault(rules.get(index).head(), List.of())
                        .forEach(member -> lines.add(rule(member, quoting)));
            }
        }
        return String.join("\n", lines);
    }

    private boolean isPartOf(Rule rule, Span line) {
        String content = line.of(source).strip();
        boolean isAside = content.isEmpty()
                || content.startsWith("//")
                || (content.startsWith("%")
                        && content.length() > 1
                        && Character.isLetter(content.charAt(1))
                        && !content.startsWith("%prec"));
        return !isAside
                && line.start()
                        < rule.alternatives()
                                .get(rule.alternatives().size() - 1)
                                .span()
                                .end();
    }

    private Optional<String> comment(Span line) {
        List<Highlight> highlights = reading.highlights();
        int last = BinarySearch.first(
                        highlights.size(), i -> highlights.get(i).span().start() >= line.end())
                - 1;
        return Optional.of(highlights.get(last))
                .filter(highlight -> highlight.kind() == Highlight.Kind.COMMENT
                        && line.contains(highlight.span().start()))
                .map(highlight -> highlight.span().of(source));
    }

    private boolean hasBareSigns() {
        return lesson.grammar().terminals().stream()
                .anyMatch(terminal -> !Quoting.AS_WRITTEN
                        .spell(terminal, lesson.lexicon())
                        .equals(Quoting.SIGNS.spell(terminal, lesson.lexicon())));
    }

    private boolean hasNewEbnf() {
        return !result.original().equals(log.start().original());
    }

    private String rule(Nonterminal head, Quoting quoting) {
        if (hasNewEbnf() && result.folded().contains(head)) {
            return RuleWriter.rule(
                    head,
                    arrow,
                    RuleWriter.bodies(result.alternatives(head), symbol -> quoting.spell(symbol, lesson.lexicon())));
        }
        List<String> bodies = result.of(head).stream()
                .map(body -> (body.isEmpty()
                                ? "ε"
                                : body.stream()
                                        .map(symbol -> quoting.spell(symbol, lesson.lexicon()))
                                        .collect(Collectors.joining(" ")))
                        + RuleWriter.prec(Optional.ofNullable(precs.get(body))))
                .toList();
        return RuleWriter.rule(head, arrow, bodies);
    }

    /** A terminal's name depends on which nonterminals there are; its spelling does not. */
    private static Map<Nonterminal, List<List<Object>>> spellings(IntermediateGrammar draft) {
        Map<Nonterminal, List<List<Object>>> spelt = new HashMap<>();
        draft.rules()
                .forEach((head, bodies) -> spelt.put(
                        head,
                        bodies.stream()
                                .map(body -> body.stream()
                                        .<Object>map(s -> s instanceof Terminal t ? t.spelling() : s)
                                        .toList())
                                .toList()));
        return spelt;
    }
}
