package descent.parser.ast;

import descent.grammar.Nonterminal;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The parts that one node is made from, with the fragments of its rule opened. A loop is one part, so a grammar has only so
 * many kinds of row.
 *
 * @param label what to call the node if nothing better is known: its rule, or a list's items
 * @param name the author's
 * @param isOnlyForm whether the rule has no other alternative
 */
record Row(Nonterminal rule, String label, Optional<String> name, boolean isOnlyForm, List<Part> parts) {
    /** One of them. */
    sealed interface Part {
        /** The step from which the call has it. */
        int step();

        /** What two parts have in common if they are of one kind. */
        Object kind();
    }

    /** A phrase, or a token that stands for itself. */
    record Operand(AstNode node, Optional<Symbol> symbol, boolean mayBeEmpty, int step) implements Part {
        static Operand made(AstNode node, int step) {
            return new Operand(node, Optional.empty(), false, step);
        }

        @Override
        public Object kind() {
            return mayBeEmpty;
        }
    }

    /** @param isChosen whether it is all that an option or a choice holds, so that it carries a meaning by itself */
    record Word(AstNode node, Terminal type, TokenRole role, boolean isChosen, int step) implements Part {
        @Override
        public Object kind() {
            return List.of(type, isChosen);
        }
    }

    /** An option that is left out. */
    record Absent(int step) implements Part {
        @Override
        public Object kind() {
            return "absent";
        }
    }

    /** @param separated the items with the separators among them */
    record Items(String label, ListShape shape, List<AstNode> items, List<AstNode> separated, int step)
            implements Part {
        @Override
        public Object kind() {
            return List.of(label, shape.separator(), shape.isTerminated(), shape.mayBeEmpty());
        }
    }

    /** For a list that is a node of its own. */
    Row of(Items list) {
        return new Row(rule, list.label(), Optional.empty(), false, List.of(list));
    }

    /** Rows of one kind have one form. */
    Object kind() {
        return List.of(label, name, isOnlyForm, parts.stream().map(Part::kind).toList());
    }

    List<Part> present() {
        List<Part> present = new ArrayList<>(parts);
        present.removeIf(Absent.class::isInstance);
        return present;
    }

    boolean isList() {
        return parts.size() == 1 && parts.get(0) instanceof Items;
    }
}
