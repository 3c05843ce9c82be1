/** What differs from one operating system to the next, and what Java needs in order to start quickly. */
@NullMarked
package descent.system;

import org.jspecify.annotations.NullMarked;
