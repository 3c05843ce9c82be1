/** PowerPoint decks whose titles, text and shapes can be edited. */
@NullMarked
package descent.export.pptx;

import org.jspecify.annotations.NullMarked;
