/** What an editor asks of a grammar's text, and the changes that it makes to it. */
@NullMarked
package descent.notation.editing;

import org.jspecify.annotations.NullMarked;
