/** The views of the stack machine: its tape, its moves and its table. */
@NullMarked
package descent.picture.pda;

import org.jspecify.annotations.NullMarked;
