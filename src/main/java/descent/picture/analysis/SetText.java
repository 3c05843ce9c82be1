package descent.picture.analysis;

import descent.grammar.Grammar;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.picture.NumberedProductions;
import descent.picture.StyledSpelling;
import descent.picture.View;
import descent.picture.drawing.Ink;
import descent.picture.drawing.StyledText;
import descent.picture.table.TableFrame;
import descent.picture.table.TextGridView;
import descent.source.Prose;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Sets and productions as the text of a table. */
record SetText(StyledSpelling spelling) {
    /** No page holds more. */
    private static final int MOST = 120;

    private static final double WIDEST_UNBROKEN = 125;
    private static final double WIDEST_PRODUCTION = 380;

    /** The members from the index {@code fresh} on stand out. */
    <T> StyledText of(List<T> members, int fresh, Function<T, StyledText> writer) {
        List<StyledText> shown = new ArrayList<>();
        for (int i = 0; i < Math.min(MOST, members.size()); i++) {
            StyledText member = writer.apply(members.get(i));
            shown.add(i < fresh ? member : member.inked(Ink.NOW).bold());
        }
        if (members.size() > MOST) {
            shown.add(StyledText.code(Prose.number(members.size() - MOST) + " more", Ink.MUTED));
        }
        boolean isShort = shown.stream()
                        .mapToDouble(member -> member.width(View.TEXT) + 17)
                        .sum()
                <= WIDEST_UNBROKEN;
        return StyledText.source(
                "{%s}", StyledText.join(StyledText.code(isShort ? "," + TextGridView.GLUE : ", "), shown));
    }

    /** People expect ε in the FIRST set of what can vanish. */
    StyledText terminals(Collection<Terminal> terminals, int fresh, boolean hasEmpty) {
        List<StyledText> members = new ArrayList<>(hasEmpty ? List.of(spelling.empty()) : List.of());
        terminals.forEach(terminal -> members.add(spelling.member(terminal)));
        return of(members, fresh + (hasEmpty ? 1 : 0), member -> member);
    }

    StyledText terminals(Collection<Terminal> terminals) {
        return terminals(terminals, terminals.size(), false);
    }

    /** A row's head for each production. */
    List<TableFrame.Heading> headings(Grammar grammar) {
        NumberedProductions numbered = new NumberedProductions(grammar, spelling);
        return grammar.productions().stream()
                .map(production -> new TableFrame.Heading(
                        numbered.line(production).clipped(WIDEST_PRODUCTION, View.TEXT),
                        Optional.<Symbol>of(production.head())))
                .toList();
    }
}
