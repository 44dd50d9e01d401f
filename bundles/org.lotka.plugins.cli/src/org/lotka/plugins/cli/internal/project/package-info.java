/** Writes and builds the projects of plug-ins. */
package org.lotka.plugins.cli.internal.project;
