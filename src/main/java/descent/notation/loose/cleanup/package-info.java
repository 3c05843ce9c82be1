/** Lines as they were pasted, to lines of plain text. */
@NullMarked
package descent.notation.loose.cleanup;

import org.jspecify.annotations.NullMarked;
