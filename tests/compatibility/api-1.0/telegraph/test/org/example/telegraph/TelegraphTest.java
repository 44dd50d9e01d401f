package org.example.telegraph;

/** {@code lotka plugins build} runs the main method of each class whose name ends in Test. */
public final class TelegraphTest {
  private TelegraphTest() {}

  public static void main(String[] arguments) {
    Telegraph noise = new Telegraph(3, 0.25);
    // At frequency zero the density is twice the variance times the correlation time.
    double density = noise.spectrum().orElseThrow().density(0);
    assert Math.abs(density - 2 * 9 * noise.timeScale()) < 1e-12 : "the density is " + density;
  }
}
