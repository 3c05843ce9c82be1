/** Lowers a grammar to a program, runs it, and records the run as a trace. */
@NullMarked
package descent.parser;

import org.jspecify.annotations.NullMarked;
