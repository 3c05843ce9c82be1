/** The exercises. */
@NullMarked
package descent.ui.practice;

import org.jspecify.annotations.NullMarked;
