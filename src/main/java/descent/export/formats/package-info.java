/** A writer for each file format. */
@NullMarked
package descent.export.formats;

import org.jspecify.annotations.NullMarked;
