/** What the window shows: the document, the mode, the step and the settings. It has no controls. */
@NullMarked
package descent.ui.state;

import org.jspecify.annotations.NullMarked;
