package descent.parser.trace;

import descent.analysis.TerminalSet;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.lexer.Token;
import descent.parser.Choice;
import descent.parser.Item;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One symbol that the parser pushed. It is a node of the parse tree (unless it is a helper or the end of input), a cell
 * of the PDA's stack, and, for a written nonterminal, a frame of the call stack. It knows the steps at which things
 * happened to it, so the state at any step can be read without a replay. Only the recorder changes it, during the run.
 */
public final class StackNode {
    /** The step of something that did not happen in this run. */
    public static final int NEVER = Integer.MAX_VALUE;

    private final Symbol symbol;
    private final boolean isHelper;
    private final Item site;
    private final @Nullable StackNode parent;
    private final @Nullable StackNode below;
    private final int depth;
    private final int awaitedAt;
    private final @Nullable TerminalSet resumesAt;
    int index = -1;
    int failedAt = NEVER;
    int abandonedAt = NEVER;
    boolean isCalled;

    @Nullable
    Token token;

    Terminal operator = Terminal.END;
    int reachedAt = NEVER;
    int decidedAt = NEVER;
    int finishedAt = NEVER;

    @Nullable
    Choice choice;

    public StackNode(
            Symbol symbol,
            boolean isHelper,
            Item site,
            @Nullable StackNode parent,
            @Nullable StackNode below,
            int awaitedAt,
            @Nullable TerminalSet resumesAt) {
        this.symbol = symbol;
        this.isHelper = isHelper;
        this.site = site;
        this.parent = parent;
        this.below = below;
        this.depth = parent == null ? 0 : parent.depth + 1;
        this.awaitedAt = awaitedAt;
        this.resumesAt = resumesAt;
    }

    public Symbol symbol() {
        return symbol;
    }

    public boolean isHelper() {
        return isHelper;
    }

    /** Whether this is the frame of {@code parse_input}, which is in neither the tree nor the PDA. */
    public boolean isEntry() {
        return parent == null;
    }

    /** Whether this is the end marker at the bottom of the PDA's stack. */
    public boolean isBottom() {
        return below == null && parent != null;
    }

    public boolean isInTree() {
        return !isHelper && below != null;
    }

    /** The place just before this symbol, in the production that pushed it. */
    public Item site() {
        return site;
    }

    /** The call that this symbol is a part of. The entry has none. */
    public StackNode parent() {
        return Objects.requireNonNull(parent);
    }

    /** Itself, or for a helper the call that it is a part of. */
    public StackNode owner() {
        return isHelper ? parent() : this;
    }

    /** What lies under it on the PDA's stack, which is also the first node after its subtree. The bottom has none. */
    public StackNode below() {
        return Objects.requireNonNull(below);
    }

    /** How many calls enclose it; 1 for the root of the tree. */
    public int depth() {
        return depth;
    }

    /** Its place in {@link Trace#nodes}. */
    public int index() {
        return index;
    }

    /** During the run, whether it has come to the top of the stack yet. */
    public boolean wasOnTop() {
        return index >= 0;
    }

    /** For a call, the type of the token before it, which is its operator if it reads a right operand. */
    public Terminal operator() {
        return operator;
    }

    /** This cell of the stack, and those under it. */
    public Stream<StackNode> andBelow() {
        return Stream.iterate(this, Objects::nonNull, cell -> cell.isBottom() ? null : cell.below());
    }

    /** The token that it matched. */
    public Optional<Token> token() {
        return Optional.ofNullable(token);
    }

    /** Under synchronizing sets, the tokens that this cell or one under it can start with. */
    public Set<Terminal> resumesAt() {
        return resumesAt == null ? Set.of() : resumesAt;
    }

    /** Whether its function was entered. */
    public boolean isCalled() {
        return isCalled;
    }

    /** The step that reported an error at it. */
    public int failedAt() {
        return failedAt;
    }

    /** The step at which recovery gave it up. */
    public int abandonedAt() {
        return abandonedAt;
    }

    /** The step that pushed it. */
    public int awaitedAt() {
        return awaitedAt;
    }

    /** The step that called it, or expected it. */
    public int reachedAt() {
        return reachedAt;
    }

    /** The step that replaced it by a production's body. */
    public int decidedAt() {
        return decidedAt;
    }

    /** The step at which it returned, or matched. */
    public int finishedAt() {
        return finishedAt;
    }

    public Optional<Choice> choice() {
        return Optional.ofNullable(choice);
    }

    public Optional<Production> production() {
        return choice().map(Choice::taken);
    }
}
