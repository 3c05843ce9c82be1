/** The search for directives: each file proposes one kind of change where a sample stops. */
@NullMarked
package descent.fit.search;

import org.jspecify.annotations.NullMarked;
