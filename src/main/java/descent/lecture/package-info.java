/** A lecture in Markdown: reading it, setting it on pages, and moving through those. */
@NullMarked
package descent.lecture;

import org.jspecify.annotations.NullMarked;
