/** How shortcuts and the menu bar differ from one system and keyboard to the next. */
@NullMarked
package descent.ui.keys;

import org.jspecify.annotations.NullMarked;
