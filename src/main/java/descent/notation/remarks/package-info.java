/** What a reading gives besides the lesson: diagnostics, highlights, doubts and a score. */
@NullMarked
package descent.notation.remarks;

import org.jspecify.annotations.NullMarked;
