/** Descent's own notation: its directives, its rules and its EBNF. */
@NullMarked
package descent.notation.own;

import org.jspecify.annotations.NullMarked;
