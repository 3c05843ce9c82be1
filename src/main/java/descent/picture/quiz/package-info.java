/** The walkthroughs that ask, and so must give nothing away. */
@NullMarked
package descent.picture.quiz;

import org.jspecify.annotations.NullMarked;
