package org.lotka.api.scheme;

/**
 * The powers of the step with which a scheme's errors shrink.
 *
 * @param weak for the error of a mean over many paths
 * @param strong for the error of a single path
 */
public record Order(double weak, double strong) {}
