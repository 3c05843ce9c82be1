package descent.notation.loose.signs;

import descent.notation.outline.Dialect;
import descent.notation.outline.Outline;
import descent.notation.outline.Word;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** An unquoted bracket and its partner, by their places in a rule's body. */
record BracketPair(Outline.Draft rule, int open, int close, boolean holdsBar) {
    /**
     * Pairs the brackets of one kind in a rule.
     *
     * @param lone is given those with no partner
     */
    static List<BracketPair> in(Outline.Draft rule, String opener, String closer, List<Word> lone) {
        List<Word> body = rule.body();
        List<BracketPair> pairs = new ArrayList<>();
        Deque<Integer> opened = new ArrayDeque<>();
        Set<Integer> withBar = new HashSet<>();
        int depth = 0;
        Map<Integer, Integer> depths = new HashMap<>();
        for (int i = 0; i < body.size(); i++) {
            Word word = body.get(i);
            if (word.isSign(Dialect.OPENERS)) {
                depth++;
            } else if (word.isSign(Dialect.CLOSERS)) {
                depth--;
            }
            if (word.isSign(opener)) {
                opened.push(i);
                depths.put(i, depth);
            } else if (word.isSign(closer) && opened.isEmpty()) {
                lone.add(word);
            } else if (word.isSign(closer)) {
                int from = opened.pop();
                pairs.add(new BracketPair(rule, from, i, withBar.contains(from)));
            } else if (word.is(Word.Kind.BAR) && !opened.isEmpty() && depths.getOrDefault(opened.peek(), 0) == depth) {
                withBar.add(opened.peek());
            }
        }
        opened.forEach(at -> lone.add(body.get(at)));
        return pairs;
    }

    Word opener() {
        return rule.body().get(open);
    }

    Word closer() {
        return rule.body().get(close);
    }

    List<Word> inside() {
        return rule.body().subList(open + 1, close);
    }

    /** The word before the pair in its alternative. */
    Optional<Word> before() {
        return at(open - 1);
    }

    Optional<Word> after() {
        return at(close + 1);
    }

    boolean isWholeAlternative() {
        return before().isEmpty() && after().isEmpty();
    }

    /** As in {@code ( a | b )}, and not as in the list of signs {@code ( | )}. */
    boolean holdsChoice() {
        return holdsBar && at(open + 1).isPresent() && at(close - 1).isPresent();
    }

    /** As in {@code ( a b )*}, and not as in {@code (a)*b}. */
    boolean hasPostfix() {
        Optional<Word> next = at(close + 2).filter(word -> !word.isSign(Dialect.CLOSERS));
        return after().filter(sign -> sign.isSign(Dialect.POSTFIX)
                        && (sign.touching()
                                ? next.filter(word -> word.touching() && !word.isSign(";,"))
                                        .isEmpty()
                                : next.isEmpty() && close - open > 2))
                .isPresent();
    }

    private Optional<Word> at(int index) {
        return index < 0 || index >= rule.body().size()
                ? Optional.empty()
                : Optional.of(rule.body().get(index)).filter(word -> !word.is(Word.Kind.BAR));
    }
}
