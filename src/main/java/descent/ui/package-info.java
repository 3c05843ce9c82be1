/** The window. */
@NullMarked
package descent.ui;

import org.jspecify.annotations.NullMarked;
