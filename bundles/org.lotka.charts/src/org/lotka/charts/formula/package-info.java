/** The conventions of printed mathematics, which the report and the workbench both follow. */
package org.lotka.charts.formula;
