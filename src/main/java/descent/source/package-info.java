/** Text as users hand it over: places in it, messages about it, and the files that hold it. */
@NullMarked
package descent.source;

import org.jspecify.annotations.NullMarked;
