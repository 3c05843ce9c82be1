/** The rules that only spell a token, to token declarations. */
@NullMarked
package descent.notation.loose.tokens;

import org.jspecify.annotations.NullMarked;
