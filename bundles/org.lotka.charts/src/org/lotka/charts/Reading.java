package org.lotka.charts;

import java.awt.geom.Point2D;
import java.util.Optional;

/**
 * The data under a pointer.
 *
 * @param point where the datum lies in the drawing, if the words are those of a nearby one
 */
public record Reading(String words, Optional<Point2D> point) {}
