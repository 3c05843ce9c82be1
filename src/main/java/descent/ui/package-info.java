/** The main window, which puts the features in the packages below together. */
@NullMarked
package descent.ui;

import org.jspecify.annotations.NullMarked;
