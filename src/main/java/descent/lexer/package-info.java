/** Input text to tokens, by longest match. */
@NullMarked
package descent.lexer;

import org.jspecify.annotations.NullMarked;
