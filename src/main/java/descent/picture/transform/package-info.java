/** The walkthrough and view of a transformation. */
@NullMarked
package descent.picture.transform;

import org.jspecify.annotations.NullMarked;
