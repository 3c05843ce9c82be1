/** The commands, one file each. */
@NullMarked
package descent.cli;

import org.jspecify.annotations.NullMarked;
