/** The words of a grammar file, and the outline that every notation is brought to. */
@NullMarked
package descent.notation.outline;

import org.jspecify.annotations.NullMarked;
