package descent.analysis;

import descent.source.Cancellation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** A directed graph over the numbers below its size. Nothing here recurses, so a chain may be as long as a grammar. */
final class Digraph {
    private final List<List<Integer>> edges = new ArrayList<>();

    Digraph(int size) {
        for (int i = 0; i < size; i++) {
            edges.add(new ArrayList<>());
        }
    }

    void add(int from, int to) {
        edges.get(from).add(to);
    }

    /** For each vertex, the union of the sets of all that it reaches: the least solution of "from includes to". */
    List<BitSet> propagate(List<BitSet> own) {
        List<BitSet> solved = new ArrayList<>(own);
        for (List<Integer> component : components()) {
            Cancellation.check();
            BitSet shared = new BitSet();
            for (int vertex : component) {
                shared.or(own.get(vertex));
                edges.get(vertex).forEach(target -> shared.or(solved.get(target)));
            }
            component.forEach(vertex -> solved.set(vertex, shared));
        }
        return solved;
    }

    /** Tarjan's strongly connected components, each after all that it reaches. */
    List<List<Integer>> components() {
        int size = edges.size();
        int[] order = new int[size];
        int[] low = new int[size];
        int[] nextEdge = new int[size];
        Deque<Integer> unassigned = new ArrayDeque<>();
        Deque<Integer> path = new ArrayDeque<>();
        List<List<Integer>> components = new ArrayList<>();
        int visits = 0;
        for (int root = 0; root < size; root++) {
            if (order[root] == 0) {
                path.push(root);
            }
            while (!path.isEmpty()) {
                int vertex = path.element();
                if (order[vertex] == 0) {
                    order[vertex] = ++visits;
                    low[vertex] = visits;
                    unassigned.push(vertex);
                }
                if (nextEdge[vertex] < edges.get(vertex).size()) {
                    int target = edges.get(vertex).get(nextEdge[vertex]);
                    if (order[target] == 0) {
                        path.push(target);
                    } else {
                        low[vertex] = Math.min(low[vertex], low[target]);
                        nextEdge[vertex]++;
                    }
                } else if (path.pop() == vertex && low[vertex] == order[vertex]) {
                    List<Integer> component = new ArrayList<>();
                    while (!unassigned.isEmpty() && order[unassigned.element()] >= order[vertex]) {
                        low[unassigned.element()] = Integer.MAX_VALUE;
                        component.add(unassigned.pop());
                    }
                    components.add(component);
                }
            }
        }
        return components;
    }
}
