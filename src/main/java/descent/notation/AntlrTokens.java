package descent.notation;

import descent.lexer.TokenPattern;
import descent.source.Prose;
import descent.source.Refusal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns ANTLR's lexer rules into token patterns. */
final class AntlrTokens {
    private static final int DEEPEST = 50;
    private static final int LONGEST_PATTERN = 20_000;

    private record LexerRule(Word name, List<Word> body, boolean isFragment, boolean isSkipped) {
        Optional<Word> literal() {
            return body.size() == 1
                            && body.get(0).is(Word.Kind.QUOTED)
                            && !body.get(0).text().isEmpty()
                            && !isSkipped
                    ? Optional.of(body.get(0))
                    : Optional.empty();
        }
    }

    private final Remarks remarks;
    private final Map<String, LexerRule> rules = new LinkedHashMap<>();

    AntlrTokens(Remarks remarks) {
        this.remarks = remarks;
    }

    void add(Word name, List<Word> words, boolean isFragment) {
        List<Word> body = words.stream().takeWhile(word -> !word.isBare("->")).toList();
        boolean isSkipped = words.subList(body.size(), words.size()).stream()
                .anyMatch(word -> word.isBare("skip") || word.isBare("channel"));
        rules.put(
                name.text(),
                new LexerRule(
                        name,
                        body.stream().filter(word -> !ToolScanner.isCode(word)).toList(),
                        isFragment,
                        isSkipped));
    }

    /** With {@code MUL : '*'}, the name and the literal are one token. The rules are made to use the one that they name. */
    List<Outline.Declaration> declarations(List<Outline.Draft> drafts) {
        Set<String> named =
                Outline.words(drafts).filter(Word::isBare).map(Word::text).collect(Collectors.toSet());
        Set<String> spelt = Outline.words(drafts)
                .filter(word -> word.is(Word.Kind.QUOTED))
                .map(Word::text)
                .collect(Collectors.toSet());
        Map<String, String> names = new HashMap<>();
        List<Outline.Declaration> declarations = new ArrayList<>();
        for (LexerRule rule : rules.values()) {
            Optional<Word> literal = rule.literal();
            if (rule.isFragment()
                    || (literal.isPresent()
                            && spelt.contains(literal.get().text())
                            && !named.contains(rule.name().text()))) {
                continue;
            }
            literal.ifPresent(word -> names.putIfAbsent(word.text(), rule.name().text()));
            literal.or(() -> pattern(rule))
                    .ifPresent(matcher -> declarations.add(
                            rule.isSkipped()
                                    ? new Outline.Declaration.Skip(matcher)
                                    : new Outline.Declaration.Token(rule.name(), matcher)));
        }
        drafts.forEach(draft -> draft.rewrite(word -> {
            String name = word.is(Word.Kind.QUOTED) ? names.get(word.text()) : null;
            return Stream.of(name == null ? word : new Word(Word.Kind.NAME, name, word.span(), false));
        }));
        return declarations;
    }

    private Optional<Word> pattern(LexerRule rule) {
        try {
            String regex = regex(rule.body(), 0);
            Optional<String> fault = TokenPattern.fault(regex);
            if (fault.isPresent()) {
                throw new Refusal(fault.get());
            }
            return Optional.of(new Word(Word.Kind.PATTERN, regex, rule.name().span(), false));
        } catch (Refusal refusal) {
            remarks.warning(
                    rule.name().span(),
                    "The token " + rule.name().text() + " cannot be carried over: " + refusal.getMessage() + ".");
            return Optional.empty();
        }
    }

    private String regex(List<Word> body, int depth) throws Refusal {
        StringBuilder regex = new StringBuilder();
        for (int i = 0; i < body.size(); i++) {
            Word word = body.get(i);
            int end = atomEnd(body, i);
            if (depth > DEEPEST || regex.length() > LONGEST_PATTERN) {
                throw new Refusal("it is recursive, or too large");
            } else if (end + 1 < body.size()
                    && body.get(end).isSign("*+")
                    && body.get(end + 1).isSign("?")) {
                int stop = end + 2;
                // An optional piece before the closer, as in .*? '\r'? '\n', is taken by the loop.
                stop += stop + 2 < body.size() && body.get(stop + 1).isSign("?") ? 2 : 0;
                regex.append(upTo(body.subList(i, end), stop < body.size() ? body.get(stop) : word, depth));
                end = stop + 1;
            } else if (word.is(Word.Kind.BAR) || word.isSign(Dialect.POSTFIX)) {
                regex.append(word.text());
            } else {
                regex.append(atom(
                        body.subList(i, end), end < body.size() && body.get(end).isSign(Dialect.POSTFIX), depth));
            }
            i = end - 1;
        }
        return regex.toString();
    }

    private static int atomEnd(List<Word> body, int from) {
        int at = from + (body.get(from).isSign("~") && from + 1 < body.size() ? 1 : 0);
        for (int depth = body.get(at).isSign("(") ? 1 : 0; depth > 0 && at + 1 < body.size(); ) {
            at++;
            depth += body.get(at).isSign("(") ? 1 : body.get(at).isSign(")") ? -1 : 0;
        }
        return at + 2 < body.size() && body.get(at + 1).isBare("..") ? at + 3 : at + 1;
    }

    private String atom(List<Word> atom, boolean isRepeated, int depth) throws Refusal {
        Word first = atom.get(0);
        if (first.isSign("~")) {
            return "[^" + set(atom.subList(1, atom.size()), depth) + "]";
        } else if (first.isSign("(") && atom.size() > 1) {
            return "(" + regex(atom.subList(1, atom.size() - 1), depth + 1) + ")";
        } else if (first.is(Word.Kind.PATTERN) || atom.size() > 1) {
            return "[" + set(atom, depth) + "]";
        } else if (first.is(Word.Kind.QUOTED)) {
            return isRepeated && first.text().length() > 1 ? "(" + escaped(first.text()) + ")" : escaped(first.text());
        } else if (first.isSign(".")) {
            return "(?s:.)";
        }
        return first.isBare("EOF") ? "$" : "(" + regex(named(first).body(), depth + 1) + ")";
    }

    /** The inside of a character class. */
    private String set(List<Word> words, int depth) throws Refusal {
        StringBuilder set = new StringBuilder();
        for (Word word : words) {
            if (word.is(Word.Kind.PATTERN)) {
                set.append(word.text()
                        .replaceAll("\\\\u\\{?(\\p{XDigit}{4}|\\p{XDigit}{1,6}(?=\\}))\\}?", "\\\\x{$1}")
                        .replaceAll("(?<!\\\\)([\\^\\[/])", "\\\\$1")
                        .replace("\\b", "\\x08"));
            } else if (word.is(Word.Kind.QUOTED) || word.isBare("..")) {
                set.append(word.isBare() ? "-" : escaped(word.text()));
            } else if (word.is(Word.Kind.NAME) && depth < DEEPEST && set.length() < LONGEST_PATTERN) {
                set.append(set(named(word).body(), depth + 10));
            } else if (!word.is(Word.Kind.BAR) && !word.isSign("()")) {
                throw new Refusal("it negates more than single characters");
            }
        }
        return set.toString();
    }

    /** A loop that stops at its closer. Descent takes the longest match, so the loop is made unable to pass the closer. */
    private String upTo(List<Word> looped, Word closer, int depth) throws Refusal {
        String text = closer.is(Word.Kind.QUOTED) ? closer.text() : "";
        if (text.length() == 1) {
            return atom(looped, true, depth).replace("(?s:.)", "[^" + escaped(text) + "]") + "*" + escaped(text);
        }
        if (text.length() != 2 || looped.size() != 1 || !looped.get(0).isSign(".")) {
            throw new Refusal("its non-greedy loop has no equal as a pattern");
        }
        String a = escaped(text.substring(0, 1));
        String b = escaped(text.substring(1));
        return a.equals(b)
                ? "(" + a + "?[^" + a + "])*" + a + a
                : "([^" + a + "]|" + a + "+[^" + a + b + "])*" + a + "+" + b;
    }

    private LexerRule named(Word word) throws Refusal {
        LexerRule rule = rules.get(word.text());
        if (rule == null) {
            throw new Refusal(Prose.excerpt(word.text()) + " is not a lexer rule of this file");
        }
        return rule;
    }

    private static String escaped(String literal) {
        StringBuilder regex = new StringBuilder();
        literal.codePoints().forEach(c -> {
            int known = "\n\r\t".indexOf(c);
            if (known >= 0) {
                regex.append('\\').append("nrt".charAt(known));
            } else if (c < ' ' || c > '~') {
                regex.append("\\x{").append(Integer.toHexString(c)).append('}');
            } else {
                regex.append("\\.+*?()|[]{}^$-/".indexOf(c) >= 0 ? "\\" : "").appendCodePoint(c);
            }
        });
        return regex.toString();
    }
}
