package org.lotka.solver.sde.internal.loop;

import java.util.List;

/**
 * One line of a loop's body.
 *
 * @param arguments the places in the body of the lines whose results it takes
 * @param number an array, a uniform or a shift, as the operation says
 */
public record Instruction(
    Operation operation, LaneType type, List<Integer> arguments, int number) {}
