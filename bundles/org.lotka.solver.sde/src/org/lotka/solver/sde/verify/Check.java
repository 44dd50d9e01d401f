package org.lotka.solver.sde.verify;

/**
 * The outcome of one check.
 *
 * @param subject what was checked, in a few words
 * @param detail what was found, as a clause
 */
public record Check(String subject, boolean passed, String detail) {}
