/** Writes a parser's functions in one of the styles, and follows them through a run. */
@NullMarked
package descent.parser.style;

import org.jspecify.annotations.NullMarked;
