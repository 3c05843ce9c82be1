/** Writing a lecture: its text, its slides and a preview. */
@NullMarked
package descent.ui.lecture;

import org.jspecify.annotations.NullMarked;
