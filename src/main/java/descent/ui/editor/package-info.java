/** The grammar editor, its verdict, and the edits that Descent offers. */
@NullMarked
package descent.ui.editor;

import org.jspecify.annotations.NullMarked;
