/** Nullable, FIRST, FOLLOW, the LL(1) table, and what is wrong with a grammar. */
@NullMarked
package descent.analysis;

import org.jspecify.annotations.NullMarked;
