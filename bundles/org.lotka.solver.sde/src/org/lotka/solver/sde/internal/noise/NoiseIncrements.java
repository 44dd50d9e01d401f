package org.lotka.solver.sde.internal.noise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lotka.api.noise.ColouredNoise;
import org.lotka.api.noise.ImpulseNoise;
import org.lotka.api.noise.Noise;
import org.lotka.api.noise.WhiteNoise;
import org.lotka.solver.sde.internal.kernel.Graph;
import org.lotka.solver.sde.internal.kernel.Kernel;
import org.lotka.solver.sde.internal.kernel.Value;

/** All the random numbers that one step of a block consumes. */
public final class NoiseIncrements implements StepInputs {
  private final List<Channel> channels = new ArrayList<>();
  private final List<SampledChannel> sampled = new ArrayList<>();
  private final List<float[]> uniforms;
  private final Kernel whiteDraw;
  private final Kernel uniformDraw;
  private final DoubleSupplier sizeSupplier = () -> this.size;
  private final Supplier<NoiseIncrements> twin;
  private Optional<NoiseIncrements> finer = Optional.empty();
  private boolean coarse;
  private double size;

  /**
   * What a step asks for.
   *
   * @param inHalves whether the scheme takes each half of the step apart
   * @param needsValue the coloured noises whose value is needed beside their integral
   * @param uniforms how many uniform numbers each path needs
   */
  public record Demand(
      List<Noise> noises, boolean inHalves, IntPredicate needsValue, int uniforms) {}

  public NoiseIncrements(Demand demand, RandomLanes lanes) {
    int count = lanes.count();
    List<float[]> normals = new ArrayList<>();
    for (Noise noise : demand.noises()) {
      boolean needsValue = demand.needsValue().test(channels.size());
      int parts = demand.inHalves() || needsValue ? 2 : 1;
      if (noise instanceof WhiteNoise white) {
        WhiteChannel channel = new WhiteChannel(white.intensity(), parts, count);
        normals.addAll(channel.normals());
        channels.add(channel);
      } else if (noise instanceof ColouredNoise coloured) {
        add(new SampledChannel(coloured.sampler(lanes), needsValue, parts, count));
      } else if (noise instanceof ImpulseNoise impulses) {
        add(new SampledChannel(impulses.sampler(lanes), false, 2, count));
      }
    }
    uniforms = Stream.generate(() -> new float[count]).limit(demand.uniforms()).toList();
    whiteDraw = lanes.drawingNormals(normals);
    uniformDraw = lanes.drawingUniforms(uniforms);
    // A lane that never gets a path is stepped all the same, so its samplers need a valid state.
    for (int lane = 0; lane < count; lane++) {
      startSamplers(lane);
    }
    twin = () -> new NoiseIncrements(demand, lanes);
  }

  /** Coarse increments are the sums of those that plain ones would draw in two half steps. */
  public void setCoarse(boolean wanted) {
    coarse = wanted;
    if (coarse && finer.isEmpty()) {
      finer = Optional.of(twin.get());
    }
  }

  /** How many plain draws make one of these. */
  public double coarseness() {
    return coarse ? 2 : 1;
  }

  @Override
  public Value size(Graph graph) {
    return graph.variable(sizeSupplier);
  }

  @Override
  public int parts(int noise) {
    return channels.get(noise).parts();
  }

  @Override
  public Value increment(Graph graph, int noise, int part) {
    return channels.get(noise).increment(graph, part, size(graph));
  }

  @Override
  public Value heldValue(Graph graph, int noise) {
    return graph.load(((SampledChannel) channels.get(noise)).midway());
  }

  @Override
  public Value uniform(Graph graph, int index) {
    return graph.load(uniforms.get(index)).convert();
  }

  public void start(int lane) {
    (coarse ? finer.orElseThrow() : this).startSamplers(lane);
  }

  private void startSamplers(int lane) {
    for (SampledChannel channel : sampled) {
      channel.start(lane);
    }
  }

  /** Draws for at least the first so many lanes. */
  public void draw(double step, int lanes) {
    size = step;
    if (coarse) {
      NoiseIncrements halves = finer.orElseThrow();
      for (int half = 0; half < 2; half++) {
        halves.draw(step / 2, lanes);
        gather(halves, half, lanes);
      }
      return;
    }
    whiteDraw.runFirst(lanes);
    uniformDraw.runFirst(lanes);
    for (SampledChannel channel : sampled) {
      channel.draw(step);
    }
  }

  private void gather(NoiseIncrements halves, int half, int lanes) {
    for (int noise = 0; noise < channels.size(); noise++) {
      channels.get(noise).gather(halves.channels.get(noise), half, lanes);
    }
    for (int i = 0; i < uniforms.size(); i++) {
      System.arraycopy(halves.uniforms.get(i), 0, uniforms.get(i), 0, uniforms.get(i).length);
    }
  }

  private void add(SampledChannel channel) {
    sampled.add(channel);
    channels.add(channel);
  }
}
