/** The walkthrough of the lexer, and its views. */
@NullMarked
package descent.picture.lexer;

import org.jspecify.annotations.NullMarked;
