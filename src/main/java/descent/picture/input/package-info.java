/** The views of the input: as a tape of tokens, and as it was typed. */
@NullMarked
package descent.picture.input;

import org.jspecify.annotations.NullMarked;
