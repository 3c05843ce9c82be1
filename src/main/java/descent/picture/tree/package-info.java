/** The views of what a parse builds: the parse tree, the AST and the derivation. */
@NullMarked
package descent.picture.tree;

import org.jspecify.annotations.NullMarked;
