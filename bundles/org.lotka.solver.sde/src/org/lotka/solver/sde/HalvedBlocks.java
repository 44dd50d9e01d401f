package org.lotka.solver.sde;

/**
 * The same paths at a step and at half of it. They feel the same noise, so their difference shows
 * the error of the step with little sampling error. Start and step them only through this pair.
 */
public record HalvedBlocks(PathBlock coarse, PathBlock fine) {
  public void start(int lane, long path, double[] densities) {
    coarse.start(lane, path, densities);
    fine.start(lane, path, densities);
  }

  public void startAll(long firstPath, double[] densities) {
    coarse.startAll(firstPath, densities);
    fine.startAll(firstPath, densities);
  }

  /** One step of the coarse block, and two of the fine one. */
  public void step(double size) {
    step(size, () -> {});
  }

  /** The same, with an action after each fine step. The coarse block moves last. */
  public void step(double size, Runnable afterFineStep) {
    coarse.stepBeside(fine, size, afterFineStep);
  }
}
