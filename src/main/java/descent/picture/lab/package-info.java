/** The walkthroughs and views of analyzing and transforming a grammar. */
@NullMarked
package descent.picture.lab;

import org.jspecify.annotations.NullMarked;
