package descent.picture.diagram;

import descent.grammar.Nonterminal;
import descent.grammar.Production;
import descent.parser.Item;
import descent.picture.drawing.Point;
import descent.picture.drawing.Rect;
import descent.picture.drawing.Size;
import descent.picture.drawing.StyledText;
import java.util.List;

/** The diagram of one rule, laid out from the origin. */
record Railroad(
        Nonterminal rule,
        Size size,
        List<Rail> rails,
        List<Station> stations,
        List<Sign> signs,
        List<Point> conflicts,
        int wraps) {
    /** @param arrowAt the index of the point at which it has an arrowhead; 0 for none */
    record Rail(Track track, List<Point> points, int arrowAt) {}

    /** A token or a call. */
    record Station(Item site, String label, Point centre) {}

    /**
     * The tokens that choose a branch.
     *
     * @param whole all of them, if it has only some
     */
    record Sign(Production production, List<StyledText> lines, Rect bounds, String whole) {}
}
