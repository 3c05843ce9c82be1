/** Syntax diagrams: a railroad for each rule, with the path of a run on it. */
@NullMarked
package descent.picture.diagram;

import org.jspecify.annotations.NullMarked;
