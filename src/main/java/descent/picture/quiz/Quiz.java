package descent.picture.quiz;

import descent.analysis.Analysis;
import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.grammar.Terminal;
import descent.parser.trace.PdaRow;
import descent.parser.trace.StackNode;
import descent.parser.trace.Trace;
import descent.picture.StyledSpelling;
import descent.picture.drawing.StyledText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A run as a series of questions: at each move of the stack machine, what should it do? */
final class Quiz {
    /** One thing that could be done. It has a production only if it expands. */
    record Option(PdaRow.Action action, Optional<Production> production) {}

    private static final int MOST_IN_SET = 12;

    private final Trace trace;
    private final Analysis analysis;
    private final StyledSpelling spelling;

    Quiz(Trace trace, StyledSpelling spelling) {
        this.trace = trace;
        this.spelling = spelling;
        analysis = trace.parser().lowered();
    }

    int size() {
        return trace.rows().size();
    }

    StyledText question(int index) {
        PdaRow row = trace.rows().get(index);
        return StyledText.prose(
                "%s is on top of the stack, and the lookahead is %s. What does the parser do?",
                top(row), spelling.token(row.lookahead()));
    }

    StyledText situation(int index) {
        PdaRow row = trace.rows().get(index);
        return StyledText.prose(
                "Top %s, lookahead %s:",
                top(row), spelling.quoted(row.lookahead().type()));
    }

    List<Option> options(int index) {
        StackNode top = trace.rows().get(index).top();
        List<Option> options = new ArrayList<>();
        if (top.symbol() instanceof Nonterminal nonterminal) {
            Stream.concat(
                            analysis.grammar().productionsOf(nonterminal).stream(),
                            trace.parser().errorProductions(nonterminal).stream())
                    .forEach(production -> options.add(new Option(PdaRow.Action.EXPAND, Optional.of(production))));
        }
        options.add(new Option(top.isBottom() ? PdaRow.Action.ACCEPT : PdaRow.Action.MATCH, Optional.empty()));
        options.add(new Option(PdaRow.Action.ERROR, Optional.empty()));
        return options;
    }

    /** What the parser does. */
    Option answer(int index) {
        PdaRow row = trace.rows().get(index);
        return new Option(
                row.action(), row.action() == PdaRow.Action.EXPAND ? row.top().production() : Optional.empty());
    }

    /** In a conflict, any production of the cell is as good an answer as the parser's own. */
    boolean isRight(int index, Option option) {
        return option.equals(answer(index))
                || option.production()
                        .filter(cell(trace.rows().get(index))::contains)
                        .isPresent();
    }

    StyledText label(Option option) {
        return option.production()
                .map(production -> spelling.production(production, spelling::symbol))
                .orElseGet(() -> StyledText.code(option.action().name().toLowerCase(Locale.ROOT)));
    }

    /** Why the option is right, or why it is wrong; with no full stop. */
    StyledText reason(int index, Option option) {
        PdaRow row = trace.rows().get(index);
        StyledText token = spelling.quoted(row.lookahead().type());
        boolean isRight = isRight(index, option);
        if (option.production().isPresent()) {
            return expansion(row, option.production().get(), isRight, option.equals(answer(index)));
        }
        if (row.top().symbol() instanceof Terminal) {
            return row.action() == PdaRow.Action.ERROR
                    ? StyledText.prose("the stack wants %s, but the lookahead is %s", top(row), token)
                    : row.top().isBottom()
                            ? StyledText.prose("the stack and the input are both at their end")
                            : StyledText.prose("the top of the stack and the lookahead are both %s", token);
        }
        if (option.action() != PdaRow.Action.ERROR) {
            return StyledText.prose("only a terminal can be matched, and %s is a nonterminal", top(row));
        }
        return StyledText.prose(
                isRight
                        ? "%s is in the PREDICT set of no production of %s"
                        : "%s is in the PREDICT set of a production of %s",
                token,
                top(row));
    }

    private StyledText expansion(PdaRow row, Production production, boolean isRight, boolean isTaken) {
        Terminal lookahead = row.lookahead().type();
        StyledText token = spelling.quoted(lookahead);
        if (trace.parser().mistake(production).isPresent()
                || (isRight && !cell(row).contains(production))) {
            return StyledText.prose(
                    isRight
                            ? "the table has nothing for %s, so an error production takes over"
                            : "an error production is not taken for %s here",
                    token);
        }
        Set<Terminal> predicted = analysis.table().predict(production);
        List<StyledText> elements = new ArrayList<>(
                predicted.stream().limit(MOST_IN_SET).map(spelling::member).toList());
        if (predicted.size() > MOST_IN_SET) {
            elements.add(StyledText.ELLIPSIS);
        }
        StyledText set = StyledText.source("{ %s }", StyledText.join(StyledText.SPACE, elements));
        if (!isRight) {
            return StyledText.prose("its PREDICT set is %s, which does not have %s", set, token);
        }
        StyledText reason = analysis.first().of(production.body()).contains(lookahead)
                ? StyledText.prose("its PREDICT set %s has %s", set, token)
                : StyledText.prose("it can vanish, and %s is in FOLLOW(%s)", token, top(row));
        return cell(row).size() == 1
                ? reason
                : StyledText.prose(
                        isTaken
                                ? "%s; in this conflict the parser takes it"
                                : "%s; but in this conflict the parser takes another",
                        reason);
    }

    private List<Production> cell(PdaRow row) {
        return row.top().symbol() instanceof Nonterminal nonterminal
                        && analysis.grammar().indexOf(row.lookahead().type()) >= 0
                ? analysis.table().cell(nonterminal, row.lookahead().type())
                : List.of();
    }

    private StyledText top(PdaRow row) {
        return spelling.quoted(row.top().symbol());
    }
}
