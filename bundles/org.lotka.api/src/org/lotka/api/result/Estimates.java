package org.lotka.api.result;

import java.util.Map;

/** Values for a study's {@code [parameters]} and {@code [initial]}, as a fit proposes them. */
public record Estimates(Map<String, Double> parameters, Map<String, Double> initial) {}
