/** Lines to rules: where each begins and ends, and which lines are no rule at all. */
@NullMarked
package descent.notation.loose.layout;

import org.jspecify.annotations.NullMarked;
