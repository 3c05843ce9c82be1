/** The text of a grammar file to a lesson. */
@NullMarked
package descent.notation;

import org.jspecify.annotations.NullMarked;
