package descent.picture.analysis;

import descent.analysis.ConstructionRule;
import descent.analysis.SetAddition;
import descent.grammar.Production;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.picture.StyledSpelling;
import descent.source.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * The part of a derivation that puts a terminal in a set. The terminal climbs through FIRST sets, may cross to the symbol on its
 * left, and then comes down through FOLLOW sets.
 *
 * @param skipped how many levels are left out between it and its parent
 */
record FlowTree(String label, Role role, int skipped, List<FlowTree> children) {
    /** What a node has to do with the terminal. */
    enum Role {
        /** The terminal itself. */
        SOURCE,
        /** It has the terminal in its FIRST set. */
        FIRST,
        /** It has the terminal in its FOLLOW set. */
        FOLLOW,
        /** It must vanish for the terminal to get by. */
        VANISHES,
        OTHER_TOKEN,
        OTHER_RULE,
        /** An ε, an ellipsis, or the whole input. */
        BARE
    }

    /**
     * How much to show.
     *
     * @param levels of each of the two chains
     * @param hasBystanders whether symbols that play no part are named
     */
    record Detail(int levels, boolean hasBystanders) {}

    /** Takes an addition of a terminal. */
    static FlowTree of(SetAddition addition, Detail detail, StyledSpelling spelling) {
        return new Builder(detail, spelling).tree(addition);
    }

    private FlowTree after(int levels) {
        return new FlowTree(label, role, levels, children);
    }

    private record Builder(Detail detail, StyledSpelling spelling) {
        FlowTree tree(SetAddition addition) {
            if (addition.phase() == ConstructionRule.Phase.FIRST) {
                return first(addition);
            }
            List<SetAddition> handed = addition.chain()
                    .takeWhile(link -> link.rule() == ConstructionRule.FOLLOW_OF_HEAD)
                    .toList();
            SetAddition origin =
                    addition.chain().skip(handed.size()).findFirst().orElseThrow();
            FlowTree receiver = leaf(addition.owner(), Role.FOLLOW);
            int kept = handed.size() <= detail.levels() ? handed.size() : detail.levels() - 1;
            for (SetAddition link : handed.subList(0, kept)) {
                Production production = link.production().orElseThrow();
                receiver = node(production, Role.FOLLOW, Map.of(link.at(), receiver), i -> i > link.at());
            }
            if (kept < handed.size()) {
                receiver = new FlowTree(
                        name(origin.owner()), Role.FOLLOW, 0, List.of(receiver.after(handed.size() - kept - 1)));
            }

            FlowTree source = origin.cause()
                    .map(this::first)
                    .orElse(leaf(addition.element().orElseThrow(), Role.SOURCE));
            if (origin.production().isEmpty()) {
                return new FlowTree("the input", Role.BARE, 0, List.of(receiver, source));
            }
            List<Symbol> body = origin.production().get().body();
            Symbol giver = origin.cause()
                    .<Symbol>map(SetAddition::owner)
                    .orElse(addition.element().orElseThrow());
            int from =
                    origin.at() + 1 + body.subList(origin.at() + 1, body.size()).indexOf(giver);
            return node(
                    origin.production().get(),
                    Role.OTHER_RULE,
                    Map.of(origin.at(), receiver, from, source),
                    i -> origin.at() < i && i < from);
        }

        private FlowTree first(SetAddition addition) {
            List<SetAddition> chain = addition.chain().toList();
            int kept = chain.size() <= detail.levels() ? chain.size() : detail.levels() - 1;
            FlowTree tree = leaf(addition.element().orElseThrow(), Role.SOURCE);
            for (int i = chain.size() - 1; i >= chain.size() - kept; i--) {
                SetAddition link = chain.get(i);
                tree = node(
                        link.production().orElseThrow(),
                        Role.FIRST,
                        Map.of(link.at(), tree),
                        place -> place < link.at());
            }
            return kept == chain.size()
                    ? tree
                    : new FlowTree(name(addition.owner()), Role.FIRST, 0, List.of(tree.after(chain.size() - kept - 1)));
        }

        private FlowTree node(Production production, Role role, Map<Integer, FlowTree> onPath, IntPredicate vanishes) {
            FlowTree empty = new FlowTree(spelling.empty().plain(), Role.BARE, 0, List.of());
            FlowTree others = new FlowTree("…", Role.BARE, 0, List.of());
            List<FlowTree> children = new ArrayList<>();
            for (int i = 0; i < production.body().size(); i++) {
                Symbol symbol = production.body().get(i);
                FlowTree child = onPath.containsKey(i)
                        ? onPath.get(i)
                        : vanishes.test(i)
                                ? new FlowTree(name(symbol), Role.VANISHES, 0, List.of(empty))
                                : detail.hasBystanders()
                                        ? leaf(symbol, symbol instanceof Terminal ? Role.OTHER_TOKEN : Role.OTHER_RULE)
                                        : others;
                if (!child.equals(others)
                        || children.isEmpty()
                        || !children.get(children.size() - 1).equals(others)) {
                    children.add(child);
                }
            }
            return new FlowTree(name(production.head()), role, 0, children);
        }

        private FlowTree leaf(Symbol symbol, Role role) {
            return new FlowTree(name(symbol), role, 0, List.of());
        }

        private String name(Symbol symbol) {
            return Prose.excerpt(spelling.symbol(symbol).plain());
        }
    }
}
