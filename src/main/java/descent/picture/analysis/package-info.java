/** The walkthrough and views of working out the sets and the table. */
@NullMarked
package descent.picture.analysis;

import org.jspecify.annotations.NullMarked;
