/** Turns a recording and a step number into plain geometry and text. */
@NullMarked
package descent.picture;

import org.jspecify.annotations.NullMarked;
