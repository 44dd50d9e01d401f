package org.lotka.charts.geometry;

/** The part of the plane that a chart shows. */
public record Viewport(Scale x, Scale y) {}
