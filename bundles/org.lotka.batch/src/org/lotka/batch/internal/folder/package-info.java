/** Who may write in a results folder, and how its files are replaced. */
package org.lotka.batch.internal.folder;
