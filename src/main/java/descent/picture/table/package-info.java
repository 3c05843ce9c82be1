/** Tables whose heads stay in place, and their forms. */
@NullMarked
package descent.picture.table;

import org.jspecify.annotations.NullMarked;
