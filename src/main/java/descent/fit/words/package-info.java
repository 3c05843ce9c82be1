/** What can be told before anything is parsed: what the tokens' names say, and which words and signs the samples have. */
@NullMarked
package descent.fit.words;

import org.jspecify.annotations.NullMarked;
