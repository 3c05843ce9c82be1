/** A lecture's scenes: a grammar file that also says what to show. */
@NullMarked
package descent.lecture.scene;

import org.jspecify.annotations.NullMarked;
