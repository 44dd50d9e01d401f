/** What is sent to Slurm. */
package org.lotka.batch.internal.slurm;
