/** The export dialog and its actions. */
@NullMarked
package descent.ui.export;

import org.jspecify.annotations.NullMarked;
