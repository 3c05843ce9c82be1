package descent.codegen;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Makes valid, distinct identifiers of any names: {@code E'}, {@code if-stmt} and the like. */
final class Identifiers {
    private final Map<Object, String> given = new HashMap<>();
    private final Set<String> taken;

    Identifiers(Set<String> reserved) {
        taken = new HashSet<>(reserved);
    }

    /** The same key always gets the same identifier. */
    String of(Object key, String wish) {
        return given.computeIfAbsent(key, unseen -> {
            String stem =
                    wish.replaceAll("['′’]", "_prime").replaceAll("[<>]", "").replaceAll("[^A-Za-z0-9_]", "_");
            String name = stem;
            for (int n = 2; !taken.add(name); n++) {
                name = stem + n;
            }
            return name;
        });
    }
}
