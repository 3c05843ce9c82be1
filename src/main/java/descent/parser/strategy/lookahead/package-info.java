/** Runs a stack machine ahead on all of its possible stacks at once, without recording anything. */
@NullMarked
package descent.parser.strategy.lookahead;

import org.jspecify.annotations.NullMarked;
