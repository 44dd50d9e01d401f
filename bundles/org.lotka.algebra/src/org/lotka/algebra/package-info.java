/** Expressions as trees: parse, differentiate, simplify, print and evaluate them. */
package org.lotka.algebra;
