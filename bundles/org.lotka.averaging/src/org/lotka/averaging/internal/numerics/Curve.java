package org.lotka.averaging.internal.numerics;

import java.util.ArrayList;
import java.util.List;

/** A function on adjoining {@link Panel}s. */
public final class Curve {
  private final List<Panel> panels;
  private final double[] edges;

  public Curve(List<Panel> panels) {
    this.panels = List.copyOf(panels);
    edges = new double[panels.size() + 1];
    edges[0] = panels.get(0).from();
    for (int i = 0; i < panels.size(); i++) {
      edges[i + 1] = panels.get(i).to();
    }
  }

  /** The ends of the panels, rising. The array is shared. */
  public double[] edges() {
    return edges;
  }

  public double at(double x) {
    return panels.get(Edges.interval(edges, x)).at(x);
  }

  public double integral() {
    double sum = 0;
    for (Panel panel : panels) {
      sum += panel.integral();
    }
    return sum;
  }

  /** The integral from the first edge. */
  public Curve accumulated() {
    List<Panel> integrated = new ArrayList<>();
    double sum = 0;
    for (Panel panel : panels) {
      integrated.add(panel.accumulated(sum));
      sum += panel.integral();
    }
    return new Curve(integrated);
  }
}
