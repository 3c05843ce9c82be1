/** A lesson back to text, in Descent's notation or in JFLAP's. */
@NullMarked
package descent.notation.writing;

import org.jspecify.annotations.NullMarked;
