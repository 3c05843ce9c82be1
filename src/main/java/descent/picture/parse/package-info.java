/** The walkthroughs of a run and of the lexer, with the sentence for each step. */
@NullMarked
package descent.picture.parse;

import org.jspecify.annotations.NullMarked;
