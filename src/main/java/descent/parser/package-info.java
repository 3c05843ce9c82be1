/** A lesson lowered to what a parser needs: plain BNF with helpers, and the choice for each lookahead. */
@NullMarked
package descent.parser;

import org.jspecify.annotations.NullMarked;
