/** The finished parts of an unfinished run. */
package org.lotka.batch.internal.resume;
