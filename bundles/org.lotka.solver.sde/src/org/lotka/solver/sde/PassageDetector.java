package org.lotka.solver.sde;

import java.util.SplittableRandom;
import org.lotka.solver.sde.internal.step.BrownianBridgeDetector;

/**
 * Reports when the paths of a block first reach a target: between two steps too, inside a short
 * pulse, and by the jump of an event. It follows {@link PathBlock#move}.
 */
public final class PassageDetector {
  private final PathBlock block;
  private final BrownianBridgeDetector detector;

  /** Told of each watched path that ends. It may start, load or watch a path in that lane. */
  @FunctionalInterface
  public interface Listener {
    /** The time is that of the arrival, on the path's own clock, or NaN if it blew up first. */
    void ended(int lane, double time);
  }

  PassageDetector(PathBlock block, BrownianBridgeDetector detector) {
    this.block = block;
    this.detector = detector;
  }

  /** Watches a lane in which a path has just been started, loaded or placed. */
  public void watch(int lane, long path) {
    detector.watch(
        lane, -StrictMath.log(1 - new SplittableRandom(block.seed() + path).nextDouble()));
  }

  public void ignore(int lane) {
    detector.ignore(lane);
  }

  /** Steps the block, and reports the lanes that end in that step. They are then ignored. */
  public void step(double size, Listener listener) {
    block.step(size);
    int lanes = block.activeLanes();
    for (int lane = detector.firstEnded(lanes);
        lane < lanes;
        lane = detector.nextEnded(lane, lanes)) {
      listener.ended(lane, detector.collect(lane));
    }
  }
}
