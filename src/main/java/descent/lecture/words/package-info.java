/** The text, code, tables and pictures of a lecture's slides, and their layout. */
@NullMarked
package descent.lecture.words;

import org.jspecify.annotations.NullMarked;
