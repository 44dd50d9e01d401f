package org.lotka.api.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One analysis at one point of a sweep.
 *
 * @param parameters the swept parameters' values
 * @param obstacle why the question has no answer here, if it has none
 * @param notes what the comparison of the methods shows
 */
public record PointResult(
    Map<String, Double> parameters,
    Optional<String> obstacle,
    List<MethodResult> methods,
    List<Note> notes) {}
