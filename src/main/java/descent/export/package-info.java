/** What to export, and the jobs that write it, with no display. */
@NullMarked
package descent.export;

import org.jspecify.annotations.NullMarked;
