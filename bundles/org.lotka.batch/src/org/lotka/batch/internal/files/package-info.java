/** The files that every results folder has. */
package org.lotka.batch.internal.files;
