/** The field for the input, and what is offered when it is rejected. */
@NullMarked
package descent.ui.input;

import org.jspecify.annotations.NullMarked;
