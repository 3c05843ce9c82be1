/** Looks a finished reading over for slips, and scores it. */
@NullMarked
package descent.notation.checks;

import org.jspecify.annotations.NullMarked;
