package descent.codegen;

import descent.grammar.Alternative;
import descent.grammar.Lesson;
import descent.grammar.Nonterminal;
import descent.grammar.Symbol;
import descent.grammar.Term;
import descent.grammar.Terminal;
import descent.parser.ParserDefinition;
import descent.parser.code.PartNames;
import descent.source.Cancellation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Java types for a grammar's syntax trees: a record for each alternative, and a sealed interface for each rule that has several. */
final class AstTypes {
    private record Field(String type, String name) {}

    private final Lesson lesson;

    private final AstTypeNames names;
    private final Map<Symbol, List<String>> supertypes = new HashMap<>();
    private final List<String> declarations = new ArrayList<>();

    private AstTypes(ParserDefinition parser) {
        lesson = parser.lesson();

        names = new AstTypeNames(lesson, parser.lexer());
    }

    /** @param standsAlone whether they are a file, and not a part of the parser's class */
    static String of(ParserDefinition parser, boolean standsAlone) {
        AstTypes types = new AstTypes(parser);
        List<Nonterminal> rules = types.lesson.grammar().written();
        for (Nonterminal rule : rules) {
            for (Alternative alternative : types.lesson.alternativesOf(rule)) {
                types.subtype(rule, alternative)
                        .ifPresent(kind -> types.supertypes
                                .computeIfAbsent(kind, unseen -> new ArrayList<>())
                                .add(types.names.of(rule)));
            }
        }
        rules.forEach(types::rule);
        String opening = standsAlone ? """
                import java.util.List;
                import java.util.Optional;

                /** The types of a grammar's syntax trees, written by Descent. */
                public interface Ast {
                    record Token(String type, String text) {}

                """ : "/** The types of the grammar's syntax trees. */\ninterface Ast {\n";
        return opening + String.join("\n", types.declarations).stripTrailing().replaceAll("(?m)^(?=.)", "    ")
                + "\n}\n";
    }

    private void rule(Nonterminal rule) {
        Cancellation.check();
        List<Alternative> alternatives = lesson.alternativesOf(rule);
        RuleComments.of(lesson, rule).forEach(line -> declarations.add("// " + line));
        declare(
                names.of(rule),
                alternatives.stream()
                        .filter(alternative -> subtype(rule, alternative).isEmpty())
                        .toList(),
                alternatives.size() > 1,
                supertypes.getOrDefault(rule, List.of()).stream().distinct().toList());
        declarations.add("");
    }

    /** In {@code stmt → if_stmt | …}, an {@code IfStmt} simply is a {@code Stmt}, unless that would go round in a circle. */
    private Optional<Symbol> subtype(Nonterminal rule, Alternative alternative) {
        return alternative.terms().size() == 1
                        && alternative.terms().get(0) instanceof Term.Use use
                        && use.symbol() instanceof Nonterminal
                        && lesson.alternativesOf(rule).size() > 1
                        && !lesson.grammar().aliasesOf(use.symbol()).contains(rule)
                ? Optional.of(use.symbol())
                : Optional.empty();
    }

    private void declare(String type, List<Alternative> alternatives, boolean isChoice, List<String> parents) {
        if (!isChoice) {
            record(type, alternatives.get(0), type, parents);
            return;
        }
        declarations.add("sealed interface " + type
                + (parents.isEmpty() ? "" : " extends " + String.join(", ", parents)) + " {}");
        alternatives.forEach(
                alternative -> record(names.of(alternative, alternatives, type), alternative, type, List.of(type)));
    }

    /** It stands before the types of its groups. */
    private void record(String type, Alternative alternative, String owner, List<String> parents) {
        int place = declarations.size();
        Set<String> taken = new HashSet<>();
        String fields = fields(alternative, List.of(), owner).stream()
                .map(field -> field.type() + " " + PartNames.fresh(field.name(), taken))
                .collect(Collectors.joining(", "));
        declarations.add(
                place,
                "record " + type + "(" + fields + ")"
                        + (parents.isEmpty() ? "" : " implements " + String.join(", ", parents)) + " {}");
    }

    /** A token is kept only if its text says more than its type. */
    private List<Field> fields(Alternative alternative, List<Symbol> outer, String owner) {
        List<Term> terms = alternative.terms();
        List<Symbol> before = new ArrayList<>(outer);
        List<Field> fields = new ArrayList<>();
        for (int i = 0; i < terms.size(); i++) {
            if (terms.get(i) instanceof Term.Group group) {
                addGroup(group, before, fields, owner);
                continue;
            }
            Symbol symbol = ((Term.Use) terms.get(i)).symbol();
            if (symbol instanceof Nonterminal rule) {
                String plain = names.isInfix(terms) && i != 1
                        ? (i == 0 ? "left" : "right")
                        : PartNames.variable(rule.name(), "part");
                fields.add(new Field(names.of(rule), PartNames.role(before).orElse(plain)));
            } else if (names.varies(symbol)) {
                fields.add(new Field("Token", PartNames.variable(symbol.name(), "token")));
            }
            before.add(symbol);
        }
        return fields;
    }

    private void addGroup(Term.Group group, List<Symbol> before, List<Field> fields, String owner) {
        List<Alternative> alternatives = group.alternatives();
        boolean choosesToken = alternatives.stream()
                .allMatch(one -> one.terms().size() == 1
                        && one.terms().get(0) instanceof Term.Use use
                        && use.symbol() instanceof Terminal);
        long kept = alternatives.get(0).terms().stream()
                .filter(term -> !(term instanceof Term.Use use)
                        || use.symbol() instanceof Nonterminal
                        || names.varies(use.symbol()))
                .count();
        String hint = names.hint(alternatives.get(0));
        if (alternatives.size() == 1 && kept == 0 && group.times() == Term.Times.OPTIONAL) {
            fields.add(new Field("boolean", "has" + hint));
            return;
        }

        Field one;
        if (alternatives.size() == 1 && kept == 1) {
            one = fields(alternatives.get(0), before, owner).get(0);
        } else if (choosesToken || (alternatives.size() == 1 && kept == 0)) {
            one = new Field("Token", alternatives.size() > 1 ? "op" : PartNames.variable(hint, "token"));
        } else {
            String part =
                    alternatives.size() == 1 && names.startsWithWord(alternatives.get(0)) ? hint + "Part" : "Part";
            one = new Field(names.fresh(owner + part), PartNames.variable(part, "part"));
            declare(one.type(), alternatives, alternatives.size() > 1, List.of());
        }
        if (group.times() == Term.Times.ONCE || group.times() == Term.Times.OPTIONAL) {
            fields.add(group.times() == Term.Times.ONCE ? one : new Field("Optional<" + boxed(one) + ">", one.name()));
            return;
        }
        // The first item of x { "," x } belongs to the list.
        boolean hasFirst = !fields.isEmpty()
                && fields.get(fields.size() - 1).equals(one)
                && alternatives.get(0).terms().size() > 1;
        if (hasFirst) {
            fields.remove(fields.size() - 1);
        }
        fields.add(
                new Field("List<" + boxed(one) + ">", one.name() + (one.name().endsWith("s") ? "List" : "s")));
    }

    private static String boxed(Field field) {
        return field.type().equals("boolean") ? "Boolean" : field.type();
    }
}
