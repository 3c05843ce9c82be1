/** The dialogs of the Help menu, and the one that reports a bug. */
@NullMarked
package descent.ui.help;

import org.jspecify.annotations.NullMarked;
