/** Runs into a results folder: its files, its checkpoints, and the shards of a cluster. */
package org.lotka.batch;
