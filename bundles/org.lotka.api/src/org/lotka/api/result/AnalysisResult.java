package org.lotka.api.result;

import java.util.List;

/**
 * One {@code [[analysis]]} over the whole sweep.
 *
 * @param points one for each point of the sweep, or just one
 * @param figures with the methods laid over each other, and the quantities against the sweep
 */
public record AnalysisResult(
    String name, String kind, List<PointResult> points, List<Figure> figures, List<Table> tables) {}
