/** Dialogs, menus and small controls that know nothing of parsing. */
@NullMarked
package descent.ui.controls;

import org.jspecify.annotations.NullMarked;
