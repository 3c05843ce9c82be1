/** The record of a run, what writes it, and the trees and derivation that are read from it. */
@NullMarked
package descent.parser.trace;

import org.jspecify.annotations.NullMarked;
