/** What a teacher would say about a grammar, and about an input that was rejected. */
@NullMarked
package descent.diagnosis;

import org.jspecify.annotations.NullMarked;
