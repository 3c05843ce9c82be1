/** A parser's functions as statements and expressions, in no language yet. */
@NullMarked
package descent.parser.code;

import org.jspecify.annotations.NullMarked;
