package descent.picture.table;

import descent.grammar.Conventions;
import descent.grammar.Production;
import descent.grammar.ViewKind;
import descent.picture.Form;
import descent.picture.KeyedView;
import descent.picture.NumberedProductions;
import descent.picture.Room;
import descent.picture.StyledSpelling;
import descent.picture.View;
import descent.picture.ViewWithForms;
import descent.picture.drawing.Size;
import descent.picture.drawing.StyledText;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;

/** The forms of an LL(1) table: with productions in its cells, then with their numbers, then set close as well. */
public final class Ll1TableForms {
    /** A picture of its own that would be wider than this has numbers. */
    private static final double WIDEST = 1500;

    /** What a form has in its cells, and how closely it is set. */
    public record Style(boolean hasNumbers, TableFrame.Spacing spacing, NumberedProductions productions) {
        public StyledText entry(Production production) {
            StyledSpelling spelling = productions.spelling();
            return hasNumbers ? productions.number(production) : spelling.body(production.body(), spelling::symbol);
        }
    }

    private final GridView written;
    private final GridView numbered;
    private final GridView close;
    private final View all;
    private final View inUse;
    private final boolean wantsNumbers;

    private Ll1TableForms(
            Function<Style, GridView> table,
            NumberedProductions productions,
            IntFunction<List<Production>> used,
            int mostUsed) {
        written = table.apply(new Style(false, TableFrame.Spacing.ROOMY, productions));
        numbered = table.apply(new Style(true, TableFrame.Spacing.ROOMY, productions));
        close = table.apply(new Style(true, TableFrame.Spacing.CLOSE, productions));
        all = productions.all(used);
        inUse = productions.inUse(used, mostUsed);
        wantsNumbers = productions.spelling().conventions().productions() == Conventions.Productions.NUMBERS;
    }

    /** Under numbers it spells out the productions that a step uses, up to {@code mostUsed} of them. */
    public static View of(
            Function<Style, GridView> table,
            NumberedProductions productions,
            IntFunction<List<Production>> used,
            int mostUsed) {
        Ll1TableForms forms = new Ll1TableForms(table, productions, used, mostUsed);
        return new ViewWithForms(forms.wantsNumbers ? forms.numbered : forms.written, forms::form, forms::onItsOwn);
    }

    private Form form(Room room) {
        Form withNumbers = withKey(numbered, room).or(withKey(close, room).losing(0.12));
        return wantsNumbers ? withNumbers : written.form(room).or(withNumbers);
    }

    /** Numbers need the list of productions on the same page, or at least the production in use. */
    private Form withKey(GridView table, Room room) {
        if (room.beside().contains(ViewKind.PRODUCTIONS)) {
            return table.form(room).losing(0.2);
        }
        Form some = KeyedView.form(table, inUse, 0.4, room).losing(0.8);
        double spare = 1 - table.natural(0).height() / room.height();
        return spare > 0 && some.isWhole()
                ? some.or(KeyedView.form(table, all, spare, room).losing(0.4))
                : some;
    }

    private View onItsOwn() {
        if (!wantsNumbers && written.natural(0).width() <= WIDEST) {
            return written;
        }
        GridView table = numbered.natural(0).width() <= WIDEST / 2 ? numbered : close;
        Size size = table.natural(0);
        double list = all.natural(0).height();
        int columns =
                (int) Math.max(1, Math.min(4, size.width() / all.natural(0).width()));
        // The lowest room that holds the whole list makes it flow into as many columns as the table's width allows.
        Form key = DoubleStream.iterate(list / columns, height -> height * 1.1)
                .mapToObj(height -> all.form(
                        Room.of(new Size(Math.max(size.width(), all.natural(0).width()), height))))
                .filter(Form::isWhole)
                .findFirst()
                .orElseThrow();
        return new KeyedView(table, size.height(), key.view(), key.size(), false);
    }
}
