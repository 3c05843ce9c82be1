/** The entry point, which joins the command line to the window. */
@NullMarked
package descent;

import org.jspecify.annotations.NullMarked;
