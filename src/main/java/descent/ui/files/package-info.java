/** Opening, saving and dropping files, and the copy of unsaved work. */
@NullMarked
package descent.ui.files;

import org.jspecify.annotations.NullMarked;
