/** Exercises: making them, marking them, and comparing two grammars. */
@NullMarked
package descent.practice;

import org.jspecify.annotations.NullMarked;
