/** Other programs' formats: yacc, ANTLR, JFLAP and their kin. */
@NullMarked
package descent.notation.tools;

import org.jspecify.annotations.NullMarked;
