package descent.notation.tools;

import descent.notation.outline.Word;
import descent.notation.tools.common.TokenExpression;
import descent.notation.tools.common.TokenExpressionReader;
import descent.notation.tools.common.ToolScanner;
import descent.notation.tools.common.WordCursor;
import descent.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads JavaCC's lists of tokens. */
final class JavaCcTokens extends TokenExpressionReader {
    static final String DEFAULT = "DEFAULT";

    private static final Pattern COUNT = Pattern.compile("\\{\\s*+(\\d{1,6})\\s*+(,\\s*+(\\d{0,6}))?\\s*+\\}");
    private static final Pattern SWITCH = Pattern.compile("SwitchTo\\s*+\\(\\s*+(?:\\w++\\.)?(\\w++)");

    /** What becomes of the text that a rule matches. */
    enum Kind {
        TOKEN,
        SKIP,
        /** It is the start of whatever is matched next. */
        MORE
    }

    /** What stands before a list, and holds for all its rules. */
    record Heading(Set<String> states, Kind kind, boolean anyCase) {
        boolean holdsIn(String state) {
            return states.contains(state) || states.contains("*");
        }
    }

    /** A text in quotes, or a pattern in angle brackets. */
    record Written(Optional<Word> name, boolean isPrivate, TokenExpression expression, Span span) {}

    /** @param next the state that the lexer goes to, by the rule or by its action */
    record LexerRule(Heading heading, Written written, String action, Optional<String> next) {
        static LexerRule inline(Written written) {
            return new LexerRule(new Heading(Set.of(DEFAULT), Kind.TOKEN, false), written, "", Optional.empty());
        }

        TokenExpression expression() {
            return heading.anyCase() ? TokenExpression.anyCase(written.expression()) : written.expression();
        }
    }

    private final String text;

    JavaCcTokens(WordCursor cursor, String text) {
        super(cursor);
        this.text = text;
    }

    Heading heading() throws WordCursor.Fault {
        Set<String> states = new HashSet<>();
        if (cursor.skip("<")) {
            do {
                states.add(cursor.take().text());
            } while (cursor.skip(","));
            cursor.expect(">");
        }
        if (!cursor.sees("TOKEN", "SKIP", "MORE", "SPECIAL_TOKEN")) {
            throw cursor.unexpected("TOKEN, SKIP, MORE or SPECIAL_TOKEN");
        }
        Word kind = cursor.take();
        boolean anyCase = cursor.sees("[") && cursor.bracketed().stream().anyMatch(word -> word.isBare("IGNORE_CASE"));
        cursor.expect(":");
        return new Heading(
                states.isEmpty() ? Set.of(DEFAULT) : states,
                kind.isBare("SPECIAL_TOKEN") ? Kind.SKIP : Kind.valueOf(kind.text()),
                anyCase);
    }

    List<LexerRule> rules(Heading heading) throws WordCursor.Fault {
        List<LexerRule> rules = new ArrayList<>();
        do {
            Written written = pattern();
            String action =
                    ToolScanner.isCode(cursor.peek()) ? cursor.take().span().of(text) : "";
            Optional<String> next = cursor.skip(":")
                    ? Optional.of(cursor.expect(Word.Kind.NAME, "a state").text())
                    : SWITCH.matcher(action).results().findFirst().map(call -> call.group(1));
            rules.add(new LexerRule(heading, written, action, next));
        } while (cursor.skip("|"));
        if (cursor.hasMore()) {
            throw cursor.unexpected("a bar");
        }
        return rules;
    }

    Written pattern() throws WordCursor.Fault {
        if (cursor.peek().is(Word.Kind.QUOTED)) {
            Word literal = cursor.take();
            return new Written(Optional.empty(), false, new TokenExpression.Text(literal.text()), literal.span());
        }
        Word open = cursor.expect("<");
        boolean isPrivate = cursor.skip("#");
        Optional<Word> name = Optional.empty();
        TokenExpression expression;
        if (cursor.peek().is(Word.Kind.NAME) && !cursor.peek(1).isSign(":")) {
            expression = new TokenExpression.Name(cursor.take());
        } else {
            if (cursor.peek().is(Word.Kind.NAME)) {
                name = Optional.of(cursor.take());
                cursor.take();
            }
            expression = choice();
        }
        return new Written(
                name,
                isPrivate,
                expression,
                open.span().through(cursor.expect(">").span()));
    }

    @Override
    protected Optional<TokenExpression> atom() throws WordCursor.Fault {
        if (cursor.peek().is(Word.Kind.QUOTED)) {
            return Optional.of(new TokenExpression.Text(cursor.take().text()));
        } else if (cursor.skip("<")) {
            Word name = cursor.expect(Word.Kind.NAME, "a token's name");
            cursor.expect(">");
            return Optional.of(new TokenExpression.Name(name));
        } else if (!cursor.sees("~", "[")) {
            return Optional.empty();
        }
        boolean isNegated = cursor.skip("~");
        cursor.expect("[");
        List<TokenExpression> members = new ArrayList<>();
        while (!cursor.skip("]")) {
            members.add(textOrRange("-"));
            cursor.skip(",");
        }
        TokenExpression set = new TokenExpression.Choice(members);
        return Optional.of(!isNegated ? set : members.isEmpty() ? TokenExpression.ANY : new TokenExpression.Not(set));
    }

    @Override
    protected TokenExpression repeated(TokenExpression part) throws WordCursor.Fault {
        Matcher count = COUNT.matcher(cursor.peek().span().of(text));
        if (!count.matches()) {
            return super.repeated(part);
        }
        cursor.take();
        int least = Integer.parseInt(count.group(1));
        int most = count.group(2) == null ? least : count.group(3).isEmpty() ? -1 : Integer.parseInt(count.group(3));
        return new TokenExpression.Repeat(part, least, most, false);
    }
}
