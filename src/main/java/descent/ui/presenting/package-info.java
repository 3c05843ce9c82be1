/** Presenting on the whole screen. */
@NullMarked
package descent.ui.presenting;

import org.jspecify.annotations.NullMarked;
