/** The guesses about one file, and the evidence that several steps of reading share. */
@NullMarked
package descent.notation.loose.clues;

import org.jspecify.annotations.NullMarked;
