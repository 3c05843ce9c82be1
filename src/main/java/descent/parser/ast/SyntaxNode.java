package descent.parser.ast;

import descent.grammar.Symbol;
import descent.parser.trace.StackNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node of the parse tree in the written rules, with a node for each EBNF group too. Not a record, since hashing would recurse. */
final class SyntaxNode {
    final Symbol symbol;
    final List<SyntaxNode> children;
    /** The step from which the call above it has it. */
    final int doneAt;
    /** Whether an error, or the end of the run, left its own production incomplete. */
    final boolean isIncomplete;
    /** The call that read it; none for an example. */
    final @Nullable StackNode call;
    /** For a token, and for a phrase once it has been read. */
    @Nullable
    AstNode result;

    SyntaxNode(Symbol symbol, List<SyntaxNode> children, int doneAt, boolean isIncomplete, @Nullable StackNode call) {
        this.symbol = symbol;
        this.children = children;
        this.doneAt = doneAt;
        this.isIncomplete = isIncomplete;
        this.call = call;
    }

    /** The call that has it once it is done. */
    @Nullable
    StackNode caller() {
        return call == null || !call.symbol().equals(symbol) ? call : call.parent();
    }

    static List<Symbol> symbols(List<SyntaxNode> nodes) {
        List<Symbol> symbols = new ArrayList<>(nodes.size());
        nodes.forEach(node -> symbols.add(node.symbol));
        return symbols;
    }

    /** The tokens and phrases under it from left to right, and the nodes in between, each before its children. */
    List<SyntaxNode> downToResults() {
        List<SyntaxNode> found = new ArrayList<>();
        Deque<SyntaxNode> todo = new ArrayDeque<>(List.of(this));
        while (!todo.isEmpty()) {
            SyntaxNode next = todo.pop();
            found.add(next);
            for (int i = next.children.size() - 1; i >= 0 && next.result == null; i--) {
                todo.push(next.children.get(i));
            }
        }
        return found;
    }
}
