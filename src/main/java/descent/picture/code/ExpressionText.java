package descent.picture.code;

import descent.grammar.Nonterminal;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.notation.outline.Quoting;
import descent.parser.Item;
import descent.parser.OperatorLevels;
import descent.parser.ParserDefinition;
import descent.parser.code.Expression;
import descent.parser.code.Operation;
import descent.parser.code.ParserFunction;
import descent.parser.code.Variable;
import descent.parser.style.SyncSets;
import descent.picture.StyledSpelling;
import descent.picture.drawing.Ink;
import descent.picture.drawing.StyledText;
import descent.source.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** The expressions of the code pane, in one function. */
final class ExpressionText {
    private static final StyledText COMMA = StyledText.code(", ");

    /** A longer set is cut short. */
    private static final int LONGEST_SET = 30;

    private final ParserDefinition parser;
    private final StyledSpelling spelling;
    private final ParserFunction function;
    private final SyncSets syncSets;

    ExpressionText(ParserDefinition parser, StyledSpelling spelling, ParserFunction function) {
        this.parser = parser;
        this.spelling = spelling;
        this.function = function;
        syncSets = new SyncSets(parser);
    }

    StyledText header() {
        List<StyledText> parameters =
                new ArrayList<>(function.parameters().stream().map(this::name).toList());
        parameters.add(StyledText.code(parser.levels().takesLevel(function.rule()) ? "level" : "", Ink.NONTERMINAL));
        parameters.add(StyledText.code(parser.policy().synchronizes() && !isEntry() ? "sync" : ""));
        String result = switch (function.result()) {
            case NOTHING -> "void";
            case TRUTH -> "bool";
            case TOKEN -> "Token";
            case NUMBER -> "number";
            case NODE -> "Node";
        };
        return StyledText.source("%s %s {", BranchConditions.keyword(result), call(function.rule(), parameters));
    }

    StyledText name(Variable variable) {
        return StyledText.code(function.local(variable).name());
    }

    /** The test that skips to a token with which the choice, or some caller, can go on. What can vanish lets its FOLLOW set pass. */
    StyledText check(Nonterminal name) {
        StyledText passing = set(syncSets.starters(name));
        if (!syncSets.followers(name).isEmpty()) {
            passing = StyledText.source("%s + FOLLOW", passing);
        }
        return StyledText.source("check(%s, %s)", passing, sync(syncSets.after(name)));
    }

    StyledText of(Expression expression) {
        List<StyledText> operands = expression.operands().stream()
                .map(operand -> StyledText.source(
                        expression.isArithmetic() && operand.isArithmetic() ? "(%s)" : "%s", of(operand)))
                .toList();
        if (expression instanceof Expression.Apply apply) {
            return operation(apply.operation(), operands);
        }
        if (expression instanceof Expression.Read read) {
            return read(read.site(), operands);
        }
        if (expression instanceof Expression.Use use) {
            return name(use.variable());
        }
        if (expression instanceof Expression.Text text) {
            return text.text().isEmpty()
                    ? StyledText.EMPTY
                    : StyledText.code(Quoting.of(Prose.excerpt(text.text())), Ink.TERMINAL);
        }
        return expression instanceof Expression.Type type
                ? spelling.quoted(type.terminal())
                : StyledText.code(Integer.toString(((Expression.Index) expression).index()));
    }

    private StyledText operation(Operation operation, List<StyledText> operands) {
        StyledText all = StyledText.join(COMMA, operands);
        Function<String, StyledText> each =
                template -> StyledText.source(template, operands.toArray(StyledText[]::new));
        return switch (operation) {
            case NODE -> StyledText.source("node(%s)", all);
            case LIST_NODE -> StyledText.source("node_or_item(%s)", all);
            case ITEM_OR -> StyledText.source("item_or(%s)", all);
            case LIST -> StyledText.source("[%s]", all);
            case ADD ->
                StyledText.source(
                        "%s.add(%s)", operands.get(0), StyledText.join(COMMA, operands.subList(1, operands.size())));
            case PART -> each.apply("%s[%s]");
            case TEXT -> StyledText.join(StyledText.code(" + "), operands).then(StyledText.code(".text"));
            case EMPTY -> spelling.empty();
            case OR_EMPTY -> StyledText.source("%s or %s", all, spelling.empty());
            case NUMBER -> StyledText.source("value_of(%s)", all);
            case PLUS, MINUS, TIMES, OVER -> each.apply("%s " + operation.sign().orElseThrow() + " %s");
            case NEGATED -> each.apply("-%s");
            case ONLY -> StyledText.source("only(%s)", all);
            case NO_VALUE, NO_ITEMS, MISSING, TRUE ->
                BranchConditions.keyword(operation.name().toLowerCase(Locale.ROOT));
            case ABSENT, UNSET -> BranchConditions.keyword("null");
            case ALL -> StyledText.join(StyledText.code(" && "), operands);
            case IS_PRESENT -> StyledText.source("%s != %s", all, BranchConditions.keyword("null"));
            case HAS_TYPE -> each.apply("%s == %s");
            case HAS_TEXT -> each.apply("%s.text == %s");
        };
    }

    private StyledText read(Item site, List<StyledText> operands) {
        StyledText sync = parser.policy().synchronizes() ? sync(syncSets.after(site)) : StyledText.EMPTY;
        if (site.next() instanceof Terminal terminal) {
            return StyledText.source(
                    spelling.conventions().code().consume() + "(%s)",
                    StyledText.join(COMMA, List.of(spelling.quoted(terminal), sync)));
        }
        List<StyledText> arguments = new ArrayList<>(operands);
        arguments.add(StyledText.code(parser.levels().takesLevel(site.next()) ? level(site) : "", Ink.NONTERMINAL));
        arguments.add(sync);
        return call(site.next(), arguments);
    }

    private StyledText call(Symbol rule, List<StyledText> arguments) {
        List<StyledText> given = arguments.stream()
                .filter(argument -> !argument.plain().isEmpty())
                .toList();
        return StyledText.source(
                "%s%s%s%s",
                spelling.function(rule),
                StyledText.code("(", Ink.NONTERMINAL),
                StyledText.join(COMMA, given),
                StyledText.code(")", Ink.NONTERMINAL));
    }

    private String level(Item site) {
        Optional<OperatorLevels.Operand> operand = parser.levels().at(site);
        return "level="
                + (operand.filter(OperatorLevels.Operand::goesByOperator).isPresent()
                        ? "operand_level()"
                        : operand.map(OperatorLevels.Operand::least).orElse(OperatorLevels.LOOSEST));
    }

    /** The entry has no set of its own. */
    private StyledText sync(List<Terminal> more) {
        return isEntry()
                ? set(more)
                : more.isEmpty() ? StyledText.code("sync") : StyledText.source("sync + %s", set(more));
    }

    private StyledText set(List<Terminal> tokens) {
        List<StyledText> names = new ArrayList<>(
                tokens.stream().limit(LONGEST_SET).map(spelling::quoted).toList());
        names.add(tokens.size() > LONGEST_SET ? StyledText.ELLIPSIS : StyledText.EMPTY);
        return StyledText.source("{%s}", StyledText.join(COMMA, names));
    }

    private boolean isEntry() {
        return function.rule().equals(parser.entry().head());
    }
}
