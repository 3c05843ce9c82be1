/** The panes that draw a view, with their camera, gestures and motion. */
@NullMarked
package descent.ui.panes;

import org.jspecify.annotations.NullMarked;
