/** Works out the directives that sample programs call for: comments, tokens, case, start symbol and strategy. */
@NullMarked
package descent.fit;

import org.jspecify.annotations.NullMarked;
