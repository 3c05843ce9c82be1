/** Geometry and text with colours that are meanings. It knows of no walkthrough and of no toolkit. */
@NullMarked
package descent.picture.drawing;

import org.jspecify.annotations.NullMarked;
