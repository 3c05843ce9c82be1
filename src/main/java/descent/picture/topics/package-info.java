/** Which walkthrough some views belong to. */
@NullMarked
package descent.picture.topics;

import org.jspecify.annotations.NullMarked;
