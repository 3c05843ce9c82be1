/** Grammars as people write them, on slides and in handouts. The steps of reading one are in the packages below. */
@NullMarked
package descent.notation.loose;

import org.jspecify.annotations.NullMarked;
