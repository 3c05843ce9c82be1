/** Symbols, rules and lessons: values only. */
@NullMarked
package descent.grammar;

import org.jspecify.annotations.NullMarked;
