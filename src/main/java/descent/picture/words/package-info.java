/** Views as plain text, for those who cannot see them. */
@NullMarked
package descent.picture.words;

import org.jspecify.annotations.NullMarked;
