/** The walkthroughs and views of a run: the lexer, the predictive parser and backtracking. */
@NullMarked
package descent.picture.parse;

import org.jspecify.annotations.NullMarked;
