/** Exercises on paper, with their answer keys. */
@NullMarked
package descent.export.worksheet;

import org.jspecify.annotations.NullMarked;
