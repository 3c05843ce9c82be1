package descent.fit;

import descent.fit.search.CommentChanges;
import descent.fit.search.DirectiveSet;
import descent.fit.search.SampleRunner;
import descent.fit.search.UndefinedTokens;
import descent.fit.words.SampleText;
import descent.fit.words.TokenMeaning;
import descent.fit.words.TokenShape;
import descent.grammar.Lesson;
import descent.grammar.Terminal;
import descent.grammar.TokenRule;
import descent.lexer.CustomaryTokens;
import descent.lexer.Lexer;
import descent.notation.outline.Quoting;
import descent.source.LineIndex;
import descent.source.Prose;
import descent.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Turns a set of directives into the lines that a person would write: none that says what holds anyway, and each with its evidence. */
final class ProposalWriter {
    /** A stretch of a sample. */
    private record Sighting(int sample, Span span) {}

    private final Lesson lesson;
    private final SampleText samples;
    private final UndefinedTokens open;
    private final DirectiveSet directives;
    private final Map<Terminal, Sighting> tokens = new HashMap<>();
    private final Map<String, Sighting> patterns = new HashMap<>();
    private final Map<Integer, LineIndex> lines = new HashMap<>();
    private Optional<Sighting> otherCase = Optional.empty();
    private final List<Proposal> first = new ArrayList<>();
    private final List<Proposal> last = new ArrayList<>();
    private final List<String> lacks = new ArrayList<>();

    ProposalWriter(Lesson lesson, SampleRunner runner, SampleText samples, UndefinedTokens open, DirectiveSet found) {
        this.lesson = lesson;
        this.samples = samples;
        this.open = open;
        Lexer full = runner.lexer(found);
        look(full);
        directives = shortest(runner, found, full);
        if (!directives.start().equals(lesson.grammar().start())) {
            first.add(new Proposal(
                    Proposal.Kind.START,
                    "%start " + directives.start(),
                    "From line 1 on, the input reads as " + directives.start() + " and not as "
                            + lesson.grammar().start() + ".",
                    Proposal.Basis.SAMPLE));
        }
        directives.skips().forEach(this::comment);
        if (directives.skips().stream().anyMatch(patterns::containsKey)) {
            lacks.add(
                    directives.skips().stream()
                                    .map(patterns::get)
                                    .allMatch(seen -> seen == null || text(seen).isBlank())
                            ? "white space"
                            : directives.skips().equals(List.of(CommentChanges.END_MARKER))
                                    ? "an end marker"
                                    : "comments");
        }
        if (directives.anyCase() && !lesson.lexicon().anyCase()) {
            otherCase.ifPresent(this::anyCase);
        }
        directives.rules(false, lesson.lexicon()).forEach(rule -> first.add(token(rule)));
        directives.widened().forEach(this::widen);
        directives.rules(true, lesson.lexicon()).forEach(rule -> last.add(token(rule)));
        List<String> examples = directives.tokens().keySet().stream()
                .filter(tokens::containsKey)
                .limit(2)
                .map(terminal -> Prose.excerpt(terminal.spelling()))
                .toList();
        if (!examples.isEmpty()) {
            lacks.add((examples.size() > 1 ? "tokens such as " : "the token ") + examples.get(0));
        }
    }

    /** Those that go before the lesson's own tokens. */
    List<Proposal> first() {
        return first;
    }

    /** Those that go after them. */
    List<Proposal> last() {
        return last;
    }

    /** The lesson's own tokens whose lines give way to {@code %skip} lines. */
    Set<Terminal> retired() {
        return directives.retired();
    }

    /** Why the input fails without them; empty if there are none. */
    String headline() {
        String start = directives.start().equals(lesson.grammar().start())
                ? ""
                : "The input reads as " + directives.start() + ", but the grammar starts at "
                        + lesson.grammar().start() + ".";
        return lacks.isEmpty()
                ? start
                : ("The input has " + Prose.list(lacks, "and") + ", which the grammar does not describe. " + start)
                        .strip();
    }

    private void look(Lexer lexer) {
        for (int i = 0; i < samples.texts().size(); i++) {
            int sample = i;
            String text = samples.texts().get(i);
            lexer.scan(text, match -> {
                Lexer.TokenSource rule = match.rule();
                Terminal type = match.type();
                if (rule == null) {
                    return;
                }
                Sighting here = new Sighting(sample, match.span());
                if (type != null) {
                    tokens.putIfAbsent(type, here);
                }
                if (rule.isPattern()) {
                    patterns.putIfAbsent(rule.text(), here);
                }
                boolean isFolded = rule.anyCase() || rule.text().startsWith("(?i)");
                if (otherCase.isEmpty() && isFolded && type != null) {
                    String word = match.span().of(text);
                    boolean differs = !rule.text().contains(word)
                            || (word.equalsIgnoreCase(type.spelling()) && !word.equals(type.spelling()));
                    otherCase = differs ? Optional.of(here) : otherCase;
                }
            });
        }
    }

    /** Drops the lines that change nothing, and then puts back any without which a sample would be cut differently. */
    private DirectiveSet shortest(SampleRunner runner, DirectiveSet found, Lexer full) {
        Set<Terminal> kept = new HashSet<>();
        found.tokens().forEach((terminal, meaning) -> {
            if (tokens.containsKey(terminal) && !holdsAnyway(terminal, found)) {
                kept.add(terminal);
            }
        });
        Set<String> styles = open.all().stream()
                .filter(token -> kept.contains(token.terminal()))
                .map(token -> token.name().style())
                .collect(Collectors.toSet());
        for (UndefinedTokens.Open token : open.all()) {
            boolean isOfScheme = styles.contains(token.name().style())
                    || (!styles.isEmpty() && !token.name().scheme().isEmpty());
            if (isOfScheme && !found.of(token.terminal()).isNothing() && !holdsAnyway(token.terminal(), found)) {
                kept.add(token.terminal());
            }
        }
        for (boolean grew = true; grew; ) {
            Set<Terminal> differing = differences(full, runner.lexer(found.only(kept)), found);
            differing.removeIf(terminal -> found.of(terminal).isNothing());
            grew = kept.addAll(differing);
            // A declared pattern for names hides the customary keywords, used or not.
            if (kept.stream().anyMatch(terminal -> found.of(terminal).has(TokenShape.Kind.NAME))) {
                found.tokens().forEach((terminal, meaning) -> {
                    if (meaning.isKeyword() && !isOwnSpelling(terminal, found) && CustomaryTokens.knows(terminal)) {
                        kept.add(terminal);
                    }
                });
            }
        }
        return found.only(kept);
    }

    /** For each text that the two lexers cut differently, the open token whose line would mend it. */
    private Set<Terminal> differences(Lexer full, Lexer shorter, DirectiveSet found) {
        Set<Terminal> differing = new HashSet<>();
        for (String text : samples.texts()) {
            full.scan(text, match -> {
                if (match.rule() != null) {
                    Lexer.Match other = shorter.matchAt(text, match.span().start());
                    Terminal right = match.type();
                    Terminal wrong = other.type();
                    if (other.span().end() != match.span().end() || (right != null && !right.equals(wrong))) {
                        Lexer.TokenSource rule = other.rule();
                        boolean intrudes = wrong != null
                                && rule != null
                                && other.span().end() >= match.span().end()
                                && !found.of(wrong).isNothing()
                                && !found.of(wrong).rule(wrong, false).text().equals(rule.text());
                        Optional.ofNullable(intrudes ? wrong : right).ifPresent(differing::add);
                    }
                }
            });
        }
        return differing;
    }

    private boolean holdsAnyway(Terminal terminal, DirectiveSet found) {
        TokenMeaning meaning = found.of(terminal);
        Optional<String> customary =
                meaning.isOneText() ? CustomaryTokens.spelling(terminal) : CustomaryTokens.pattern(terminal);
        return isOwnSpelling(terminal, found)
                || (lesson.lexicon().named().contains(terminal)
                        && customary.equals(
                                Optional.of(meaning.rule(terminal, false).text())));
    }

    private boolean isOwnSpelling(Terminal terminal, DirectiveSet found) {
        TokenMeaning meaning = found.of(terminal);
        boolean anyCase = found.anyCase() || lesson.lexicon().anyCase();
        return meaning.isOneText()
                && (anyCase
                        ? meaning.texts().get(0).equalsIgnoreCase(terminal.spelling())
                        : meaning.texts().contains(terminal.spelling()));
    }

    private void comment(String regex) {
        Optional<Sighting> seen = Optional.ofNullable(patterns.get(regex));
        Optional<Terminal> retired = lesson.lexicon().tokens().stream()
                .filter(rule -> directives.retired().contains(rule.type()))
                .filter(rule -> regex.equals(rule.isPattern() ? rule.text() : TokenMeaning.quoted(rule.text())))
                .map(TokenRule::type)
                .findFirst();
        retired.map(type -> seen.map(at -> line(at) + " has ").orElse("The input has ") + type.spelling()
                        + ", which no rule uses, so it is skipped and is no longer a token.")
                .or(() -> seen.map(at -> line(at)
                        + (regex.equals(CommentChanges.END_MARKER)
                                ? " marks the end of the input with "
                                : " has the comment ")
                        + quoted(at) + "."))
                .ifPresent(evidence -> first.add(new Proposal(
                        Proposal.Kind.COMMENT, "%skip " + slashed(regex), evidence, Proposal.Basis.SAMPLE)));
    }

    private void anyCase(Sighting seen) {
        String word = text(seen);
        lacks.add(UndefinedTokens.isInCapitals(word) ? "keywords in capitals" : "keywords in another case");
        first.add(new Proposal(
                Proposal.Kind.KEYWORDS,
                "%keywords any-case",
                line(seen) + " has " + quoted(seen) + ", which the grammar writes in another case.",
                Proposal.Basis.SAMPLE));
    }

    private void widen(TokenRule rule) {
        Optional.ofNullable(patterns.get(rule.text()))
                .ifPresent(seen -> last.add(new Proposal(
                        Proposal.Kind.TOKEN,
                        directive(rule),
                        line(seen) + " has " + quoted(seen) + " for "
                                + rule.type().spelling() + ", whose letters the grammar lists in another case.",
                        Proposal.Basis.SAMPLE)));
    }

    private static String directive(TokenRule rule) {
        return "%token " + rule.type().spelling() + " "
                + (rule.isPattern() ? slashed(rule.text()) : Quoting.of(rule.text()));
    }

    /** A slash in a pattern is escaped, unless it is so already. */
    private static String slashed(String regex) {
        return "/" + regex.replaceAll("(?<!\\\\)((?:\\\\\\\\)*)/", "$1\\\\/") + "/";
    }

    private Proposal token(TokenRule rule) {
        Terminal type = rule.type();
        String line = directive(rule);
        Sighting seen = tokens.get(type);
        if (seen == null) {
            return new Proposal(
                    Proposal.Kind.TOKEN,
                    line,
                    (samples.texts().size() > 1 ? "No sample has " : "The input has no ") + type.spelling()
                            + ", so this rests on its name alone.",
                    Proposal.Basis.NAME);
        }
        String evidence = line(seen) + " has " + quoted(seen) + " for " + type.spelling();
        if (directives.guessed().contains(type)) {
            return new Proposal(
                    Proposal.Kind.TOKEN,
                    line,
                    evidence + ", which is a guess, since the name does not say so.",
                    Proposal.Basis.GUESS);
        }
        boolean isTwin = directives.of(type).shapes().isEmpty()
                && open.of(type)
                        .filter(token -> !directives.of(type).equals(TokenMeaning.of(token.word())))
                        .flatMap(token -> token.name().row())
                        .filter(row -> !row.isWord()
                                && !row.isMixed()
                                && row.texts().isEmpty()
                                && !row.families().isEmpty())
                        .isPresent();
        return new Proposal(
                Proposal.Kind.TOKEN,
                line,
                evidence
                        + (isTwin ? "; another token looks the same, so this one lists only what the input has." : "."),
                isTwin ? Proposal.Basis.LIST : Proposal.Basis.SAMPLE);
    }

    private String text(Sighting seen) {
        return seen.span().of(samples.texts().get(seen.sample()));
    }

    private String line(Sighting seen) {
        int line = lines.computeIfAbsent(
                        seen.sample(), sample -> new LineIndex(samples.texts().get(sample)))
                .position(seen.span().start())
                .line();
        return "Line " + line + (samples.texts().size() > 1 ? " of sample " + (seen.sample() + 1) : "");
    }

    private String quoted(Sighting seen) {
        String text = text(seen);
        return text.isBlank() ? "a line end" : "“" + Prose.excerpt(text.strip()) + "”";
    }
}
