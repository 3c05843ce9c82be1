package descent.notation.tools;

import descent.lexer.Lexer;
import descent.notation.outline.Word;
import descent.notation.remarks.Remarks;
import descent.notation.tools.common.TokenExpression;
import descent.notation.tools.common.TokenExpressionReader;
import descent.notation.tools.common.TokenTable;
import descent.notation.tools.common.ToolScanner;
import descent.notation.tools.common.WordCursor;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads the sections of a Coco/R grammar that describe its scanner. */
final class CocoTokens extends TokenExpressionReader {
    private static final int CHARACTERS = Character.MAX_VALUE + 1;
    private static final String[] KEYWORDS =
            "IGNORECASE IGNORE CHARACTERS TOKENS NAMES PRAGMAS COMMENTS PRODUCTIONS FROM TO NESTED CONTEXT"
                    .split(" ", -1);

    private final TokenTable table;
    private final Remarks remarks;
    private final Map<String, BitSet> sets = new HashMap<>();
    private final Set<String> declared = new HashSet<>();

    CocoTokens(WordCursor cursor, TokenTable table, Remarks remarks) {
        super(cursor);
        this.table = table;
        this.remarks = remarks;
    }

    void sections() throws WordCursor.Fault {
        while (!cursor.sees("PRODUCTIONS")) {
            if (!cursor.sees("IGNORECASE", "IGNORE", "CHARACTERS", "TOKENS", "NAMES", "PRAGMAS", "COMMENTS")) {
                throw cursor.unexpected("a section such as TOKENS or PRODUCTIONS");
            }
            Word keyword = cursor.take();
            if (keyword.isBare("IGNORECASE") || (keyword.isBare("IGNORE") && cursor.skip("CASE"))) {
                table.ignoreCase(keyword.span());
            } else if (keyword.isBare("IGNORE")) {
                BitSet ignored = set();
                if (!ignored.stream().allMatch(Lexer::isSpace)) {
                    table.skip(keyword.span(), expression(ignored));
                }
            } else if (keyword.isBare("COMMENTS")) {
                comments(keyword);
            } else {
                while (seesName() || cursor.peek().is(Word.Kind.QUOTED)) {
                    entry(keyword);
                }
            }
        }
        table.putKeywordsFirst();
    }

    boolean declares(Word name) {
        return declared.contains(name.text());
    }

    /** A pragma is a token that may stand anywhere, and that the parser never sees. */
    private void entry(Word section) throws WordCursor.Fault {
        Word name = cursor.take();
        if (section.isBare("CHARACTERS")) {
            cursor.expect("=");
            sets.put(name.text(), set());
            cursor.expect(".");
            return;
        }
        declared.add(name.text());
        if (cursor.skip("=")) {
            TokenExpression expression = choice();
            cursor.expect(".");
            if (!section.isBare("NAMES")) {
                table.add(
                        name, expression, section.isBare("PRAGMAS") ? TokenTable.Role.SKIPPED : TokenTable.Role.TOKEN);
            }
        }
        if (ToolScanner.isCode(cursor.peek())) {
            cursor.take();
        }
    }

    private void comments(Word keyword) throws WordCursor.Fault {
        cursor.expect("FROM");
        TokenExpression open = choice();
        cursor.expect("TO");
        TokenExpression close = choice();
        boolean nests = cursor.skip("NESTED");
        if (nests) {
            remarks.note(keyword.span(), TokenExpression.nestingNote());
        }
        table.skip(keyword.span(), TokenExpression.enclosed(open, TokenExpression.ANY, close, nests));
    }

    @Override
    protected Optional<TokenExpression> atom() throws WordCursor.Fault {
        if (cursor.sees("CONTEXT")) {
            remarks.warning(
                    cursor.take().span(), "CONTEXT cannot be carried over, so the token matches whatever follows it.");
            cursor.expect("(");
            upTo(")");
            return Optional.of(new TokenExpression.Text(""));
        } else if (cursor.skip("[")) {
            return Optional.of(new TokenExpression.Repeat(upTo("]"), 0, 1, false));
        } else if (cursor.skip("{")) {
            return Optional.of(new TokenExpression.Repeat(upTo("}"), 0, -1, false));
        } else if (cursor.peek().is(Word.Kind.QUOTED)) {
            return Optional.of(new TokenExpression.Text(cursor.take().text()));
        } else if (!seesName()) {
            return Optional.empty();
        }
        Word name = cursor.take();
        BitSet set = sets.get(name.text());
        return Optional.of(set == null ? new TokenExpression.Name(name) : expression(set));
    }

    private BitSet set() throws WordCursor.Fault {
        BitSet set = simpleSet();
        while (cursor.sees("+", "-")) {
            if (cursor.take().isSign("+")) {
                set.or(simpleSet());
            } else {
                set.andNot(simpleSet());
            }
        }
        return set;
    }

    private BitSet simpleSet() throws WordCursor.Fault {
        BitSet set = new BitSet();
        if (cursor.skip("ANY")) {
            set.set(0, CHARACTERS);
        } else if (cursor.sees("CHR") || cursor.peek(1).isBare("..")) {
            int first = character();
            set.set(first, Math.max(first, cursor.skip("..") ? character() : first) + 1);
        } else if (cursor.peek().is(Word.Kind.QUOTED)) {
            cursor.take().text().codePoints().forEach(set::set);
        } else {
            BitSet named = sets.get(cursor.peek().text());
            if (named == null) {
                throw cursor.unexpected("characters in quotes, or the name of a set from above,");
            }
            cursor.take();
            set.or(named);
        }
        return set;
    }

    private int character() throws WordCursor.Fault {
        if (!cursor.skip("CHR")) {
            return character(cursor.expect(Word.Kind.QUOTED, "a character in quotes"));
        }
        cursor.expect("(");
        int code = Math.min(Character.MAX_VALUE, cursor.number());
        cursor.expect(")");
        return code;
    }

    private boolean seesName() {
        return cursor.peek().is(Word.Kind.NAME) && !cursor.sees(KEYWORDS);
    }

    /** A set that was cut from ANY is written by what it lacks. */
    private static TokenExpression expression(BitSet set) {
        boolean isMost = set.get(CHARACTERS - 1);
        BitSet listed = (BitSet) set.clone();
        if (isMost) {
            listed.flip(0, CHARACTERS);
        }
        StringBuilder members = new StringBuilder();
        for (int from = listed.nextSetBit(0); from >= 0; from = listed.nextSetBit(listed.nextClearBit(from))) {
            members.append(TokenExpression.Among.range(from, listed.nextClearBit(from) - 1)
                    .members());
        }
        TokenExpression among = new TokenExpression.Among(members.toString());
        return !isMost ? among : listed.isEmpty() ? TokenExpression.ANY : new TokenExpression.Not(among);
    }
}
