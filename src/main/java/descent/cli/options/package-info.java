/** The options and file arguments that several commands share. */
@NullMarked
package descent.cli.options;

import org.jspecify.annotations.NullMarked;
