package descent.source;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads a table in which each row gives a meaning and then, after spaces, the names that have it. */
public final class SynonymTable {
    private SynonymTable() {}

    /** The meaning of each name. */
    public static Map<String, String> of(String rows) {
        Map<String, String> meanings = new HashMap<>();
        rows.lines()
                .map(row -> List.of(row.split(" +", -1)))
                .forEach(row -> row.subList(1, row.size()).forEach(name -> meanings.put(name, row.get(0))));
        return Map.copyOf(meanings);
    }
}
