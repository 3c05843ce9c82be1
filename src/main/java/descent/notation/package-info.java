/** The text of a grammar file to a lesson. {@code LessonReader} calls on all the packages below but {@code writing}. */
@NullMarked
package descent.notation;

import org.jspecify.annotations.NullMarked;
