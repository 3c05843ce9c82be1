/** The stack machine. Start at {@code Machine}. */
@NullMarked
package descent.parser.engine;

import org.jspecify.annotations.NullMarked;
