package descent.parser.ast;

import descent.grammar.Nonterminal;
import descent.grammar.Terminal;
import descent.parser.ParserDefinition;
import descent.source.Cancellation;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Gives each kind of row a form, so that a node's label and its number of children always tell which tokens were dropped. That
 * is why two inputs never share an AST. Where two forms would hide a difference, they give way to fuller ones.
 */
public final class FormTable {
    /** Lists repeat, so forms that agree on so many more children than either has fixed agree on any number. */
    private static final int MOST_SPREAD = 3;

    /** A kind of row, and the forms that it has not yet given up. */
    private static final class Claim {
        final Row row;
        final Deque<NodeForm> forms;

        Claim(Row row, List<NodeForm> forms) {
            this.row = row;
            this.forms = new ArrayDeque<>(forms);
        }

        NodeForm form() {
            return forms.element();
        }

        /** The last form drops nothing, and never has to give way. */
        int rank() {
            return forms.size() == 1 ? -1 : form().rank(row);
        }
    }

    private final Map<Object, Claim> claims = new LinkedHashMap<>();

    final GrammarShape shape;

    public FormTable(ParserDefinition parser) {
        shape = new GrammarShape(parser);
        Set<Nonterminal> tooVaried = RuleExamples.forEachRow(
                shape,
                row -> claims.computeIfAbsent(
                        row.kind(), unseen -> new Claim(row, new NodeForms(row, shape.tokens).inOrder())));
        for (Nonterminal rule : tooVaried) {
            // Its unseen rows keep all their tokens under its name, with any number of children.
            Row any = new Row(
                    rule,
                    rule.name(),
                    Optional.empty(),
                    false,
                    List.of(new Row.Items(rule.name(), shape.loop(rule), List.of(), List.of(), 0)));
            claims.put(rule, new Claim(any, List.of(NodeForm.verbatim(any, rule.name()))));
        }
        for (Set<Claim> losers = losers(); !losers.isEmpty(); losers = losers()) {
            losers.forEach(claim -> claim.forms.pop());
        }
    }

    /** A row that no example had comes of an error production, or of a rule with too many forms to go through. */
    NodeForm formOf(Row row) {
        Claim claim = claims.get(row.kind());
        return claim == null ? NodeForm.verbatim(row, row.rule().name()) : claim.form();
    }

    private Set<Claim> losers() {
        Set<Claim> losers = new HashSet<>();
        for (List<Claim> alike : claims.values().stream()
                .collect(Collectors.groupingBy(claim -> claim.form().label().key()))
                .values()) {
            Cancellation.check();
            int most = alike.stream()
                            .mapToInt(claim -> claim.form().fixedChildren())
                            .max()
                            .orElse(0)
                    + MOST_SPREAD;
            for (int children = 0; children <= most && alike.size() > 1; children++) {
                addLosers(alike, children, losers);
            }
        }
        return losers;
    }

    /** The claims of the best rank stay if they all stand for the same text, and so does any other that does. */
    private static void addLosers(List<Claim> alike, int children, Set<Claim> losers) {
        Map<Claim, List<Terminal>> texts = new HashMap<>();
        alike.forEach(claim -> claim.form().text(claim.row, children).ifPresent(text -> texts.put(claim, text)));
        int best = texts.keySet().stream().mapToInt(Claim::rank).min().orElse(0);
        Set<List<Terminal>> favoured = texts.keySet().stream()
                .filter(claim -> claim.rank() == best)
                .map(texts::get)
                .collect(Collectors.toSet());
        texts.forEach((claim, text) -> {
            if (favoured.size() > 1 ? claim.rank() == best : !favoured.contains(text)) {
                losers.add(claim);
            }
        });
    }
}
