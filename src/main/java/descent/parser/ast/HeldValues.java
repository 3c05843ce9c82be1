package descent.parser.ast;

import descent.parser.trace.StackNode;
import descent.source.BinarySearch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The number that each call has in hand, step by step: one that it has matched, been returned, or worked out from those. */
final class HeldValues {
    private record Held(int step, AstValue value) {}

    private final Map<StackNode, List<Held>> byCall = new HashMap<>();

    /** Of two at one step, the later stands. */
    void add(@Nullable StackNode call, int step, AstValue value) {
        if (call != null && (!value.equals(AstValue.NONE) || byCall.containsKey(call))) {
            List<Held> held = byCall.computeIfAbsent(call, unseen -> new ArrayList<>(2));
            held.add(upTo(held, step), new Held(step, value));
        }
    }

    AstValue at(StackNode call, int step) {
        List<Held> held = byCall.getOrDefault(call, List.of());
        int count = upTo(held, step);
        return count == 0 ? AstValue.NONE : held.get(count - 1).value();
    }

    private static int upTo(List<Held> held, int step) {
        return BinarySearch.first(held.size(), i -> held.get(i).step() > step);
    }
}
