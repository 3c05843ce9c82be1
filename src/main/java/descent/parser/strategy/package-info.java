/** The ways of choosing a production, one file each. */
@NullMarked
package descent.parser.strategy;

import org.jspecify.annotations.NullMarked;
