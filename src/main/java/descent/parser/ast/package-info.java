/** The abstract syntax tree of a run, worked out from the shape of its grammar. */
@NullMarked
package descent.parser.ast;

import org.jspecify.annotations.NullMarked;
