/** The files that a lecture refers to. */
@NullMarked
package descent.lecture.files;

import org.jspecify.annotations.NullMarked;
