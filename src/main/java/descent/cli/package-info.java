/** The command line. */
@NullMarked
package descent.cli;

import org.jspecify.annotations.NullMarked;
