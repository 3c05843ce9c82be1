package descent.notation.tools;

import descent.notation.outline.Word;
import descent.notation.remarks.Remarks;
import descent.notation.tools.common.PatternWriter;
import descent.notation.tools.common.TokenExpression;
import descent.notation.tools.common.TokenExpressionReader;
import descent.notation.tools.common.TokenTable;
import descent.notation.tools.common.ToolScanner;
import descent.notation.tools.common.WordCursor;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one of ANTLR's lexer rules. */
final class AntlrTokens extends TokenExpressionReader {
    /** Before ANTLR 4, and in some grammars since, an action does the skipping. */
    private static final Pattern SKIPPING =
            Pattern.compile("(?i)\\bskip\\s*+\\(|channel\\s*+[=(]\\s*+[\\w.]*(?:HIDDEN|99)|Token\\.SKIP");

    private static final Pattern ANY_CASE = Pattern.compile("caseInsensitive\\s*+=\\s*+true");
    private static final Pattern RELUCTANT = Pattern.compile("greedy\\s*+=\\s*+false");
    private static final Pattern MEMBER =
            Pattern.compile("\\\\u\\{(\\p{XDigit}++)\\}|\\\\u(\\p{XDigit}{4})|\\\\[pP]\\{[^}]*+\\}|\\\\.|.");

    private final String text;
    private boolean isSkipped;
    private boolean isReluctant;

    private AntlrTokens(String text, WordCursor cursor) {
        super(cursor);
        this.text = text;
    }

    static boolean ignoresCase(Word options, String text) {
        return ToolScanner.isCode(options)
                && ANY_CASE.matcher(options.span().of(text)).find();
    }

    /** A rule that cannot be read costs only its token. */
    static void add(String text, List<Word> opening, List<Word> body, TokenTable table, Remarks remarks) {
        boolean isFragment = opening.get(0).isBare("fragment");
        Word name = opening.get(isFragment ? 1 : 0);
        AntlrTokens reader = new AntlrTokens(text, new WordCursor(body, name.span()));
        try {
            TokenExpression expression = reader.choice();
            if (reader.cursor.hasMore()) {
                throw reader.cursor.unexpected("the end of the rule");
            }
            table.add(
                    name,
                    opening.stream().anyMatch(word -> ignoresCase(word, text))
                            ? TokenExpression.anyCase(expression)
                            : expression,
                    isFragment
                            ? TokenTable.Role.FRAGMENT
                            : reader.isSkipped ? TokenTable.Role.SKIPPED : TokenTable.Role.TOKEN);
        } catch (WordCursor.Fault fault) {
            remarks.warning(name.span(), "The token " + name.text() + " cannot be carried over. " + fault.getMessage());
        }
        body.stream()
                .filter(word -> word.isBare("type") || word.isBare("more"))
                .findFirst()
                .ifPresent(command -> remarks.warning(
                        command.span(),
                        "The command " + command.text() + " cannot be carried over, so " + name.text()
                                + " is read without it."));
    }

    @Override
    protected Optional<TokenExpression> piece() throws WordCursor.Fault {
        skipCode();
        return super.piece();
    }

    @Override
    protected Optional<TokenExpression> atom() throws WordCursor.Fault {
        Word word = cursor.peek();
        if (word.is(Word.Kind.QUOTED)) {
            return Optional.of(textOrRange(".."));
        } else if (word.is(Word.Kind.PATTERN)) {
            return Optional.of(new TokenExpression.Among(members(cursor.take().text())));
        } else if (word.is(Word.Kind.NAME)) {
            cursor.take();
            return Optional.of(word.isBare("EOF") ? TokenExpression.END : new TokenExpression.Name(word));
        } else if (word.isSign("~") && !cursor.peek(1).isSign("~")) {
            cursor.take();
            return Optional.of(
                    new TokenExpression.Not(super.piece().orElseThrow(() -> cursor.unexpected("a set of characters"))));
        }
        return cursor.skip(".") ? Optional.of(TokenExpression.ANY) : Optional.empty();
    }

    /** ANTLR 3 says in an option that a loop stops as soon as it can. */
    @Override
    protected TokenExpression repeated(TokenExpression part) throws WordCursor.Fault {
        TokenExpression whole = super.repeated(part);
        if (isReluctant && whole instanceof TokenExpression.Repeat loop && loop.most() < 0) {
            isReluctant = false;
            return new TokenExpression.Repeat(part, loop.least(), loop.most(), true);
        }
        return whole;
    }

    private void skipCode() {
        while (true) {
            if (cursor.skip("->")) {
                while (cursor.hasMore() && !cursor.sees("|")) {
                    isSkipped |= cursor.sees("skip", "channel");
                    cursor.take();
                }
            } else if (ToolScanner.isCode(cursor.peek())) {
                String code = cursor.take().span().of(text);
                isSkipped |= SKIPPING.matcher(code).find();
                isReluctant |= RELUCTANT.matcher(code).find();
                cursor.skip("?");
            } else if (!cursor.skip("options") && !cursor.skip(":")) {
                return;
            }
        }
    }

    /** A dash at either end of a set stands for itself, and must go on doing so when sets are joined. */
    private static String members(String set) {
        return MEMBER.matcher(set).replaceAll(member -> {
            String written = member.group();
            String code = member.group(1) != null ? member.group(1) : member.group(2);
            boolean isRange = written.equals("-") && member.start() > 0 && member.end() < set.length();
            return Matcher.quoteReplacement(
                    code != null
                            ? "\\x{" + code + "}"
                            : isRange || written.matches("\\\\(?:[nrtf]|[pP].+)")
                                    ? written
                                    : PatternWriter.escaped(
                                            written.equals("\\b") ? "\b" : written.replaceFirst("^\\\\(?=.)", "")));
        });
    }
}
