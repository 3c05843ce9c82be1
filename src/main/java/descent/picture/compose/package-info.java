/** Puts views on a page or in a pane: their arrangement, their forms and the size of their text. */
@NullMarked
package descent.picture.compose;

import org.jspecify.annotations.NullMarked;
