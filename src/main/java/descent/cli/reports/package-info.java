/** What the commands print, for people and as JSON. */
@NullMarked
package descent.cli.reports;

import org.jspecify.annotations.NullMarked;
