/** Grammar to grammar, with the steps between, and back to text. */
@NullMarked
package descent.transform;

import org.jspecify.annotations.NullMarked;
