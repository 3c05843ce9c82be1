/** Writes pictures to files, with no display. */
@NullMarked
package descent.export;

import org.jspecify.annotations.NullMarked;
