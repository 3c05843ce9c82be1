/** What a screen reader needs in place of drawn panes and coloured editors. */
@NullMarked
package descent.ui.reading;

import org.jspecify.annotations.NullMarked;
