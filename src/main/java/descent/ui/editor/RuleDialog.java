package descent.ui.editor;

import descent.notation.editing.SymbolIndex;
import descent.notation.editing.SymbolIndex.RulePlace;
import descent.ui.controls.Modal;
import descent.ui.controls.SearchList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Asks for a rule to go to. Those whose name matches come before those that only mention the text. */
final class RuleDialog extends Modal {
    private static final int LONGEST_SHOWN = 200;

    private final String text;
    private final List<RulePlace> rules;
    private final SearchList<RulePlace> list;
    private Optional<RulePlace> chosen = Optional.empty();

    RuleDialog(SymbolIndex index) {
        super("Go to a rule");
        text = index.text();
        rules = index.rules();
        list = new SearchList<>("Type a part of its name", this::search, clicks -> choose());
        list.getStyleClass().add("rules");
        setCenter(list);
        button("Cancel", this::close);
        usualButton("Go", this::choose);
        focusOn(list.field);
    }

    Optional<RulePlace> chosen() {
        return chosen;
    }

    private List<SearchList.Found<RulePlace>> search(String query) {
        return rules.stream()
                .filter(rule ->
                        has(rule.head().name(), query) || has(rule.span().of(text), query))
                .sorted(Comparator.comparingInt(rule -> distance(rule.head().name(), query)))
                .map(rule -> new SearchList.Found<>(
                        has(rule.head().name(), query) ? "" : "Rules that mention it", label(rule), rule))
                .toList();
    }

    private String label(RulePlace rule) {
        String written = rule.span().of(text);
        return written.substring(0, Math.min(LONGEST_SHOWN, written.length())).replaceAll("\\s+", " ");
    }

    private void choose() {
        chosen = list.selected();
        if (chosen.isPresent()) {
            close();
        }
    }

    private static int distance(String name, String query) {
        String bare = name.replaceAll("^<|>$", "");
        return List.of(
                        bare.equals(query),
                        bare.equalsIgnoreCase(query),
                        bare.regionMatches(true, 0, query, 0, query.length()),
                        has(name, query),
                        true)
                .indexOf(true);
    }

    private static boolean has(String text, String query) {
        return text.toLowerCase(Locale.ROOT).contains(query.toLowerCase(Locale.ROOT));
    }
}
