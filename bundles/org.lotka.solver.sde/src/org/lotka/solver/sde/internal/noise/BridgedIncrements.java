package org.lotka.solver.sde.internal.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.lotka.api.noise.ColouredNoise;
import org.lotka.api.noise.Noise;
import org.lotka.api.noise.WhiteNoise;
import org.lotka.solver.sde.internal.kernel.Graph;
import org.lotka.solver.sde.internal.kernel.Kernel;
import org.lotka.solver.sde.internal.kernel.Value;

/**
 * The noise of a whole step, shared out among its sub-steps. White noise is refined by a Brownian
 * bridge (Gaines and Lyons 1997), so a path feels the same total however its step is cut. Coloured
 * noise keeps its mean over the step. The impulses of each half come at a random time in that half.
 */
public final class BridgedIncrements implements StepInputs {
  private final NoiseIncrements.Demand demand;
  private final RandomLanes lanes;
  private final double[] sizes;
  private final double[] timesLeft;

  /** Of each noise: its integral over the rest of the step, its mean, or the areas that are due. */
  private final double[][] amounts;

  private final double[][] heldValues;
  private final double[][][] parts;
  private final List<float[]> uniforms;
  private final List<Transfer> transfers = new ArrayList<>();
  private final List<Impulse> impulses = new ArrayList<>();
  private final Kernel collect;
  private final Kernel draw;
  private final Kernel bridge;

  /** A number that is found in the main block's lanes, and goes with a path to its lane here. */
  private record Transfer(double[] found, double[] carried) {}

  private record Impulse(int noise, int half, double[] areas, double[] times) {}

  /** The lanes are those of the sub-steps, and as many as the whole steps have. */
  public BridgedIncrements(
      NoiseIncrements.Demand demand, NoiseIncrements whole, RandomLanes lanes) {
    this.demand = demand;
    this.lanes = lanes;
    int noises = demand.noises().size();
    sizes = new double[lanes.count()];
    timesLeft = new double[lanes.count()];
    amounts = new double[noises][];
    heldValues = new double[noises][];
    parts = new double[noises][demand.inHalves() ? 2 : 1][lanes.count()];
    uniforms = Stream.generate(() -> new float[lanes.count()]).limit(demand.uniforms()).toList();

    Graph collecting = new Graph(lanes.count());
    Graph bridging = new Graph(lanes.count());
    List<float[]> normals = new ArrayList<>();
    for (int j = 0; j < noises; j++) {
      Noise noise = demand.noises().get(j);
      if (noise instanceof WhiteNoise white) {
        amounts[j] = transfer(collecting, whole.integral(collecting, j));
        bridge(bridging, j, white.intensity(), normals);
      } else if (noise instanceof ColouredNoise) {
        amounts[j] = transfer(collecting, whole.mean(collecting, j));
        heldValues[j] = transfer(collecting, whole.heldValue(collecting, j));
      } else {
        amounts[j] = new double[lanes.count()];
        for (int half = 0; half < 2; half++) {
          impulses.add(
              new Impulse(
                  j,
                  half,
                  transfer(collecting, whole.increment(collecting, j, half)),
                  lanes.newAttachment()));
        }
      }
    }
    collect = collecting.compile();
    bridge = bridging.compile();
    draw = Kernel.inTurn(List.of(lanes.drawingNormals(normals), lanes.drawingUniforms(uniforms)));
  }

  /** Reads the whole step that has just been drawn, before any path is admitted. */
  public void collect(int mainLanes) {
    collect.refresh();
    collect.runFirst(mainLanes);
  }

  /** Takes over a path's noise for the step between two times. */
  public void admit(int origin, int lane, double from, double to) {
    for (int i = 0; i < transfers.size(); i++) {
      Transfer transfer = transfers.get(i);
      transfer.carried()[lane] = transfer.found()[origin];
    }
    for (int i = 0; i < impulses.size(); i++) {
      Impulse impulse = impulses.get(i);
      impulse.times()[lane] =
          impulse.areas()[lane] == 0
              ? Double.POSITIVE_INFINITY
              : from + (to - from) * (impulse.half() + lanes.uniform(lane)) / 2;
    }
  }

  /** The time of a lane's next impulse, or infinity. */
  public double nextImpulse(int lane) {
    double next = Double.POSITIVE_INFINITY;
    for (int i = 0; i < impulses.size(); i++) {
      next = Math.min(next, impulses.get(i).times()[lane]);
    }
    return next;
  }

  /** Makes the impulses whose times have come the increments, and tells whether there are any. */
  public boolean releaseImpulses(double[] times, int count) {
    boolean any = false;
    impulses.forEach(impulse -> Arrays.fill(amounts[impulse.noise()], 0, count, 0));
    for (Impulse impulse : impulses) {
      for (int lane = 0; lane < count; lane++) {
        if (impulse.times()[lane] <= times[lane]) {
          amounts[impulse.noise()][lane] += impulse.areas()[lane];
          impulse.times()[lane] = Double.POSITIVE_INFINITY;
          any = true;
        }
      }
    }
    return any;
  }

  /** The size of each lane's sub-step. */
  public double[] sizes() {
    return sizes;
  }

  /** Sets a lane's next sub-step, and what is left of the whole step as that begins. */
  public void plan(int lane, double size, double timeLeft) {
    sizes[lane] = size;
    timesLeft[lane] = Math.max(size, timeLeft);
  }

  public void draw(int count) {
    draw.runFirst(count);
    bridge.runFirst(count);
  }

  @Override
  public Value size(Graph graph) {
    return graph.load(sizes);
  }

  @Override
  public int parts(int noise) {
    return parts[noise].length;
  }

  @Override
  public Value increment(Graph graph, int noise, int part) {
    if (demand.noises().get(noise) instanceof WhiteNoise) {
      return graph.load(parts[noise][part]);
    }
    return demand.noises().get(noise) instanceof ColouredNoise
        ? mean(graph, noise).times(size(graph).times(1.0 / parts(noise)))
        : graph.load(amounts[noise]);
  }

  @Override
  public Value mean(Graph graph, int noise) {
    return graph.load(amounts[noise]);
  }

  @Override
  public Value heldValue(Graph graph, int noise) {
    return graph.load(heldValues[noise]);
  }

  @Override
  public Value uniform(Graph graph, int index) {
    return graph.load(uniforms.get(index)).convert();
  }

  private double[] transfer(Graph collecting, Value value) {
    Transfer transfer = new Transfer(new double[lanes.count()], lanes.newAttachment());
    collecting.store(transfer.found(), value);
    transfers.add(transfer);
    return transfer.carried();
  }

  /**
   * Given W over a time T, its part over h is normal, with mean W h/T and variance D h (1 - h/T).
   */
  private void bridge(Graph graph, int noise, double intensity, List<float[]> normals) {
    Value length = size(graph).times(1.0 / parts(noise));
    Value timeLeft = graph.load(timesLeft);
    for (double[] part : parts[noise]) {
      float[] normal = new float[lanes.count()];
      normals.add(normal);
      Value share = length.over(timeLeft).atMost(graph.constant(1));
      Value spread = length.times(intensity).times(graph.constant(1).minus(share)).sqrt();
      Value rest = graph.load(amounts[noise]);
      Value increment = spread.timesPlus(graph.load(normal).convert(), rest.times(share));
      graph.store(part, increment);
      graph.store(amounts[noise], rest.minus(increment));
      timeLeft = timeLeft.minus(length);
    }
  }
}
