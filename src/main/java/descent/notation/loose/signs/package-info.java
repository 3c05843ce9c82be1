/** Which words of the rules are notation, and which are symbols. */
@NullMarked
package descent.notation.loose.signs;

import org.jspecify.annotations.NullMarked;
