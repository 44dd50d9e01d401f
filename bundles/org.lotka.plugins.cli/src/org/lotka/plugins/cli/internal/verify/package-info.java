/** Checks a contribution against what it says of itself. */
package org.lotka.plugins.cli.internal.verify;
