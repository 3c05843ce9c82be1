/** A grammar's parser as source code that runs by itself. */
@NullMarked
package descent.codegen;

import org.jspecify.annotations.NullMarked;
