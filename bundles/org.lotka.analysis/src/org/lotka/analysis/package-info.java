/** The questions that several methods answer, with the names and figures that those share. */
package org.lotka.analysis;
