/** Presenting a lecture, on one screen or two. */
@NullMarked
package descent.ui.lecture.show;

import org.jspecify.annotations.NullMarked;
