/** The views of the recursive-descent parser: its rules, its code and its calls. */
@NullMarked
package descent.picture.code;

import org.jspecify.annotations.NullMarked;
