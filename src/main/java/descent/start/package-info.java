/** What must work before Descent can. It is compiled for Java 8, and so uses nothing else of Descent. */
package descent.start;
