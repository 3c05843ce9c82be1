package descent.picture;

import descent.picture.drawing.Size;

/**
 * One way to show a view in a room. It holds for every step, so that pages flip without jumping.
 *
 * @param size how much of the room it uses, at the step that needs most
 * @param loss what it gives up against the fullest form, as a share of the text's size that it would be worth giving up
 *     in its place: with 0.2, text that is a fifth smaller is as good a way out
 * @param isWhole whether everything is in view at once
 */
public record Form(View view, Size size, double loss, boolean isWhole) {
    /** The loss of a form that cuts a symbol or the current row. Anything else is better. */
    public static final double CUT = 10;

    /** The loss of having only that much of what is needed. It grows with the shortage, so that the least bad room wins. */
    public static double cut(double available, double needed) {
        return available + 0.01 >= needed ? 0 : CUT * (2 - Math.max(0, available) / needed);
    }

    /** The one that loses less; this one on a tie. */
    public Form or(Form other) {
        return other.loss < loss ? other : this;
    }

    public Form losing(double more) {
        return new Form(view, size, loss + more, isWhole);
    }

    public Form showing(View other) {
        return new Form(other, size, loss, isWhole);
    }
}
