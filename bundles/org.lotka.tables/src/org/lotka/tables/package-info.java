/** Tables of counts as people save them. What could be read in two ways is refused. */
package org.lotka.tables;
