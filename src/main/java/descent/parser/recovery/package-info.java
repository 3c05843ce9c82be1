/** The ways of recovering from a syntax error, one file each. */
@NullMarked
package descent.parser.recovery;

import org.jspecify.annotations.NullMarked;
