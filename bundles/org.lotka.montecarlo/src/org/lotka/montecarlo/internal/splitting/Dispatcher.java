package org.lotka.montecarlo.internal.splitting;

import java.util.function.ObjDoubleConsumer;
import org.lotka.montecarlo.internal.ensemble.Laboratory;
import org.lotka.montecarlo.internal.ensemble.Purpose;
import org.lotka.montecarlo.internal.ensemble.Setup;
import org.lotka.montecarlo.internal.ensemble.Spares;
import org.lotka.montecarlo.internal.ensemble.Stepping;
import org.lotka.montecarlo.internal.passage.Course;
import org.lotka.montecarlo.internal.statistics.Tally;

/** Runs numbered replicas, one to a piece of work. */
final class Dispatcher {
  /** These always run, and alone decide the itinerary, so that the number of replicas cannot. */
  static final int FIRST_REPLICAS = 16;

  private final Laboratory laboratory;
  private final Course course;
  private final Outlook outlook;

  Dispatcher(Laboratory laboratory, Course course) {
    this.laboratory = laboratory;
    this.course = course;
    outlook = new Outlook(laboratory.setup(), course.barriers());
  }

  Setup setup() {
    return laboratory.setup();
  }

  Findings send(Itinerary itinerary, Purpose purpose, int replicas) {
    Tally tally = new Tally(Survival.PEAKS + setup().start().length);
    fill(tally, itinerary, purpose, 0, replicas, (soFar, share) -> {});
    return new Findings(course, new Survival(itinerary), tally);
  }

  /** Adds further replicas of the main run. The first such addition is the bulk of the work. */
  void extend(Findings findings, int from, int to, ObjDoubleConsumer<Tally> watcher) {
    fill(findings.tally(), findings.itinerary(), Purpose.MAIN, from, to, watcher);
  }

  private void fill(
      Tally tally,
      Itinerary itinerary,
      Purpose purpose,
      int from,
      int to,
      ObjDoubleConsumer<Tally> watcher) {
    Stepping stepping = setup().stepping(purpose, itinerary.step());
    Spares<Replica.Gear> spares = new Spares<>();
    laboratory.fill(
        tally,
        to - from,
        piece -> replicate(itinerary, stepping, from + piece, spares),
        from == FIRST_REPLICAS,
        watcher);
  }

  private double[] replicate(
      Itinerary itinerary, Stepping stepping, int number, Spares<Replica.Gear> spares) {
    return spares.lend(
        stepping,
        itinerary.walkers(),
        () -> Replica.Gear.of(course, outlook, stepping, itinerary.walkers()),
        gear -> new Replica(course, gear, itinerary, stepping, number).run(laboratory.execution()));
  }
}
