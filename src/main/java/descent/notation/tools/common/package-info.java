/** What the readers of those formats share: scanning words, and lexer rules to patterns. */
@NullMarked
package descent.notation.tools.common;

import org.jspecify.annotations.NullMarked;
