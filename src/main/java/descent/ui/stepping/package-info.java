/** The controls that move through a walkthrough. */
@NullMarked
package descent.ui.stepping;

import org.jspecify.annotations.NullMarked;
