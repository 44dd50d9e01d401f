package org.lotka.montecarlo.internal.splitting;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.lotka.api.analysis.Execution;
import org.lotka.montecarlo.internal.ensemble.Stepping;
import org.lotka.montecarlo.internal.passage.Course;
import org.lotka.montecarlo.internal.passage.FinishLine;
import org.lotka.montecarlo.internal.passage.Track;
import org.lotka.montecarlo.internal.statistics.Taper;
import org.lotka.solver.sde.PathBlock;

/**
 * One weighted ensemble (Huber and Kim 1996), independent of all others. Its walkers follow the
 * true equations and are redrawn after each epoch, so the weight that arrives is without bias.
 */
final class Replica {

  /** Each replica numbers its paths within a range of its own. */
  private static final int PATH_BITS = 40;

  private final Itinerary itinerary;
  private final double horizon;
  private final Track track;
  private final PathBlock block;
  private final FinishLine line;
  private final double[] remoteness;
  private final Runnable lookAhead;
  private final Ladder ladder;

  /** Beyond two species there may be several routes, not all of which the look ahead sees. */
  private final List<double[]> hedged;

  private final SplittableRandom random;
  private final double[] weights;
  private final double[] sums;
  private long nextPath;
  private int epoch;
  private double arrived;
  private double waited;

  /** What is compiled for a replica. The look ahead fills in each walker's remoteness. */
  record Gear(Track track, double[] remoteness, Runnable lookAhead) {
    static Gear of(Course course, Outlook outlook, Stepping stepping, int walkers) {
      Track track = Track.of(stepping, walkers, course.barriers());
      PathBlock block = track.lanes().block();
      double[] remoteness = block.newArray();
      return new Gear(track, remoteness, outlook.on(block, remoteness));
    }
  }

  Replica(Course course, Gear gear, Itinerary itinerary, Stepping stepping, int number) {
    this.itinerary = itinerary;
    horizon = course.horizon().orElse(0.0);
    weights = new double[itinerary.walkers()];
    ladder = new Ladder(weights.length);
    track = gear.track();
    block = track.lanes().block();
    line = track.line();
    remoteness = gear.remoteness();
    lookAhead = gear.lookAhead();
    int species = stepping.start().length;
    hedged = IntStream.range(0, species > 2 ? species : 0).mapToObj(block::coordinates).toList();
    sums = new double[Survival.PEAKS + stepping.start().length];
    nextPath = (long) number << PATH_BITS;
    random = new SplittableRandom(stepping.seed() + nextPath++).split();
    for (int lane = 0; lane < weights.length; lane++) {
      track.start(lane, nextPath++);
    }
    Arrays.fill(weights, 1.0 / weights.length);
  }

  /** Runs to the end, and gives the sums that {@link Survival} reads. */
  double[] run(Execution execution) {
    double waiting = 1;
    for (epoch = 0; epoch < itinerary.epochs() && waiting > 0; epoch++) {
      if (epoch > 0) {
        redraw();
      }
      waiting = runEpoch(execution);
    }
    sums[Survival.REPLICAS] = 1;
    sums[Survival.STILL_WAITING] = waiting;
    return sums;
  }

  private double runEpoch(Execution execution) {
    arrived = 0;
    waited = 0;
    Runnable step = track.lanes()::step;
    FinishLine.Judge judge = this::end;
    for (int done = 0; done < itinerary.stepsPerEpoch(); done++) {
      execution.checkCancelled();
      line.step(step, judge);
    }
    double waiting = 0;
    for (double weight : weights) {
      waiting += weight;
    }
    waited += waiting * itinerary.epoch();
    sums[Survival.WAITED] += waited;
    double elapsed = itinerary.elapsed(epoch);
    if (elapsed < 0) {
      sums[Survival.ARRIVED_WHILE_SETTLING] += arrived;
    } else {
      int window = elapsed < 0.5 ? 0 : 1;
      sums[Survival.FLUX + window] += Taper.at(elapsed) * arrived;
      sums[Survival.EXPOSURE + window] += Taper.at(elapsed) * waited;
      notePeaks();
    }
    return waiting;
  }

  private void end(int lane, double time) {
    if (Double.isNaN(time)) {
      sums[Survival.BLOWN_UP] += weights[lane];
    } else {
      arrived += weights[lane];
      waited += weights[lane] * (time - epoch * itinerary.epoch());
      sums[Survival.ARRIVED_BY_HORIZON] += time <= horizon ? weights[lane] : 0;
    }
    weights[lane] = 0;
  }

  /** A walker that goes on stays in its lane, and its further copies take the lanes set free. */
  private void redraw() {
    lookAhead.run();
    if (!hedged.isEmpty()) {
      ladder.hedge(remoteness, hedged, weights);
    }
    ladder.redraw(remoteness, weights, itinerary.depthAt(epoch), random.nextDouble());
    Arrays.fill(weights, 0);
    for (int rung = weights.length - 1; rung >= 0; rung--) {
      weights[ladder.parent(rung)] = ladder.weight(rung);
    }
    int free = 0;
    for (int rung = 1; rung < weights.length; rung++) {
      if (ladder.parent(rung) == ladder.parent(rung - 1)) {
        while (weights[free] > 0) {
          free++;
        }
        block.load(free, block.save(ladder.parent(rung)), nextPath);
        line.watch(free, nextPath++);
        weights[free] = ladder.weight(rung);
      }
    }
  }

  private void notePeaks() {
    for (int place = Survival.PEAKS; place < sums.length; place++) {
      double[] densities = block.densities(place - Survival.PEAKS);
      for (int lane = 0; lane < weights.length; lane++) {
        if (densities[lane] > sums[place] && weights[lane] > 0) {
          sums[place] = densities[lane];
        }
      }
    }
  }
}
