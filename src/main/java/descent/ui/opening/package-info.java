/** What the window shows first: the lesson, drawn with no controls where the panes will stand. */
@NullMarked
package descent.ui.opening;

import org.jspecify.annotations.NullMarked;
