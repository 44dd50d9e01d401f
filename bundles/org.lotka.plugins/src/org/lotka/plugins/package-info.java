/** Third parties' plug-ins, as the command line and the workbench see them. */
package org.lotka.plugins;
