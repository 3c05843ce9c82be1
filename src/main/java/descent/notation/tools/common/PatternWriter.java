package descent.notation.tools.common;

import descent.lexer.TokenPattern;
import descent.source.Cancellation;
import descent.source.Prose;
import descent.source.RefusalException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Writes a token's expression as a pattern, with the rules that it names put in. */
public final class PatternWriter {
    private static final int DEEPEST = 400;
    private static final int MOST_WORK = 50_000;
    private static final int LONGEST_PATTERN = 30_000;
    private static final Pattern ONE_PIECE =
            Pattern.compile("\\(\\?s:\\.\\)|\\[\\^?+(?:\\\\.|[^\\]\\[\\\\])++\\]|\\\\x\\{\\w++\\}|\\\\.|[^$^]");

    private final Map<String, TokenExpression> named;
    private final Map<String, Integer> open = new HashMap<>();
    private final boolean unrolls;
    private boolean isUnrolled;
    private int depth;
    private int work;

    /** @param unrolls whether a rule that calls itself in one option of a choice is followed some way, as for nested comments */
    PatternWriter(Map<String, TokenExpression> named, boolean unrolls) {
        this.named = named;
        this.unrolls = unrolls;
    }

    String pattern(TokenExpression expression) throws RefusalException {
        String regex = write(expression, true);
        Optional<String> fault = TokenPattern.fault(regex);
        if (fault.isPresent() || regex.isEmpty()) {
            throw new RefusalException(fault.orElse("it matches no character"));
        }
        return regex;
    }

    boolean isUnrolled() {
        return isUnrolled;
    }

    public static String escaped(String literal) {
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

    /** @param isAlone whether nothing stands beside it, so that a bar in it needs no brackets */
    private String write(TokenExpression expression, boolean isAlone) throws RefusalException {
        enter();
        String regex = unchecked(expression, isAlone);
        depth--;
        if (regex.length() > LONGEST_PATTERN) {
            throw new RefusalException("it is too large");
        }
        return regex;
    }

    private String unchecked(TokenExpression expression, boolean isAlone) throws RefusalException {
        if (expression instanceof TokenExpression.Text text) {
            return text.anyCase() ? "(?i:" + escaped(text.text()) + ")" : escaped(text.text());
        } else if (expression instanceof TokenExpression.Regex raw) {
            boolean reachesOut = raw.regex().contains("|") || raw.regex().matches(".*\\(\\?[a-z]+\\).*");
            return reachesOut && !isAlone ? "(" + raw.regex() + ")" : raw.regex();
        } else if (expression instanceof TokenExpression.AnyCase any) {
            return "(?i:" + write(any.part(), true) + ")";
        } else if (expression instanceof TokenExpression.Not not) {
            return "[^"
                    + members(not.part())
                            .orElseThrow(() -> new RefusalException("it negates more than single characters"))
                    + "]";
        } else if (expression instanceof TokenExpression.Name name) {
            open.merge(name.name().text(), 1, Integer::sum);
            String regex = write(definition(name), isAlone);
            open.merge(name.name().text(), -1, Integer::sum);
            return regex;
        } else if (expression instanceof TokenExpression.Sequence sequence) {
            return joined(sequence.parts(), "");
        } else if (expression instanceof TokenExpression.Repeat repeat) {
            String part = write(repeat.part(), true);
            return (ONE_PIECE.matcher(part).matches() ? part : "(" + part + ")") + sign(repeat);
        }
        Optional<String> members = members(expression);
        if (members.isPresent()) {
            return "[" + members.get() + "]";
        }
        String options = joined(
                ((TokenExpression.Choice) expression)
                        .options().stream().filter(this::isFollowed).toList(),
                "|");
        return isAlone ? options : "(" + options + ")";
    }

    private String joined(List<TokenExpression> parts, String between) throws RefusalException {
        List<String> written = new ArrayList<>();
        int length = 0;
        for (int i = 0; i < parts.size() && length <= LONGEST_PATTERN; i++) {
            written.add(write(parts.get(i), false));
            length += written.get(i).length();
        }
        return String.join(between, written);
    }

    private boolean isFollowed(TokenExpression option) {
        boolean isTooDeep = unrolls
                && option instanceof TokenExpression.Name name
                && open.getOrDefault(name.name().text(), 0) >= TokenExpression.DEEPEST_COMMENT - 1;
        isUnrolled |= isTooDeep;
        return !isTooDeep;
    }

    private static String sign(TokenExpression.Repeat repeat) {
        String count = "{" + repeat.least() + "," + (repeat.most() < 0 ? "" : repeat.most()) + "}";
        return switch (count) {
                    case "{0,}" -> "*";
                    case "{1,}" -> "+";
                    case "{0,1}" -> "?";
                    default -> count;
                }
                + (repeat.isLazy() ? "?" : "");
    }

    /** The inside of square brackets, if the expression is a choice among single characters. */
    private Optional<String> members(TokenExpression expression) throws RefusalException {
        enter();
        Optional<String> members = Optional.empty();
        if (expression instanceof TokenExpression.Among among) {
            members = Optional.of(among.members());
        } else if (expression instanceof TokenExpression.Text text
                && !text.anyCase()
                && text.text().codePointCount(0, text.text().length()) == 1) {
            members = Optional.of(escaped(text.text()));
        } else if (expression instanceof TokenExpression.Name name) {
            members = members(definition(name));
        } else if (expression instanceof TokenExpression.Choice choice) {
            StringBuilder all = new StringBuilder();
            boolean areSingle = true;
            for (int i = 0; areSingle && i < choice.options().size() && all.length() <= LONGEST_PATTERN; i++) {
                areSingle = members(choice.options().get(i)).map(all::append).isPresent();
            }
            members = areSingle ? Optional.of(all.toString()) : Optional.empty();
        }
        depth--;
        return members;
    }

    private void enter() throws RefusalException {
        Cancellation.check();
        if (++depth > DEEPEST || ++work > MOST_WORK) {
            throw new RefusalException("it is recursive, or too large");
        }
    }

    private TokenExpression definition(TokenExpression.Name name) throws RefusalException {
        TokenExpression definition = named.get(name.name().text());
        if (definition == null) {
            throw new RefusalException(Prose.excerpt(name.name().text()) + " is not defined in this file");
        }
        return definition;
    }
}
