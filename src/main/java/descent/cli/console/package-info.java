/** Standard output and error, and the exit statuses. */
@NullMarked
package descent.cli.console;

import org.jspecify.annotations.NullMarked;
