/** What a grammar derives: a general recognizer, and the searches for sentences, examples and ambiguity. */
@NullMarked
package descent.analysis.language;

import org.jspecify.annotations.NullMarked;
