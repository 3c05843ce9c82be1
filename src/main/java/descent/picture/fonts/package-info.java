/** The fonts that ship with Descent, and their measures. */
@NullMarked
package descent.picture.fonts;

import org.jspecify.annotations.NullMarked;
