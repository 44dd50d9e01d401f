package org.lotka.solver.fokkerplanck.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lotka.analysis.Target;
import org.lotka.analysis.Target.Threshold;
import org.lotka.api.Finding;
import org.lotka.api.analysis.Question;
import org.lotka.solver.fokkerplanck.internal.grid.Diffusion;
import org.lotka.solver.fokkerplanck.internal.grid.Limit;
import org.lotka.solver.fokkerplanck.internal.grid.Limit.Fate;
import org.lotka.solver.fokkerplanck.internal.grid.Terrain;

/** A first passage in the grid's coordinates: where paths start, and the terrain that ends them. */
record Course(Target target, Terrain terrain, double[] start) {
  static Finding<Course> of(Question question) {
    return Diffusion.of(question.ecosystem())
        .flatMap(
            diffusion ->
                Target.of(question)
                    .flatMap(
                        target -> question.start().flatMap(start -> of(diffusion, target, start))));
  }

  boolean hasArrived() {
    return target.contains(terrain.diffusion().densities(start)) || terrain.endsAt(start);
  }

  private static Finding<Course> of(Diffusion diffusion, Target target, double[] densities) {
    List<Limit> floors =
        new ArrayList<>(List.of(diffusion.floor(0, Fate.STAYS), diffusion.floor(1, Fate.STAYS)));
    List<Limit> ceilings = new ArrayList<>(List.of(Limit.NONE_ABOVE, Limit.NONE_ABOVE));
    Predicate<double[]> curved = point -> target.contains(diffusion.densities(point));
    if (target instanceof Target.Thresholds all) {
      curved = point -> false;
      for (Threshold threshold : all.thresholds()) {
        double position = diffusion.coordinate(threshold.index(), threshold.level());
        if (Double.isFinite(position)) {
          (threshold.falling() ? floors : ceilings)
              .set(threshold.index(), new Limit(position, Fate.ENDS));
        }
      }
      if (Stream.concat(floors.stream(), ceilings.stream())
          .noneMatch(end -> end.fate() == Fate.ENDS)) {
        return Finding.missing("under these equations the species never reaches exactly zero");
      }
    }
    double[] start = diffusion.point(densities);
    Course course = new Course(target, new Terrain(diffusion, floors, ceilings, curved), start);
    return course.hasArrived() || Arrays.stream(densities).allMatch(density -> density > 0)
        ? Finding.of(course)
        : Finding.missing("the grid needs a start at which both species are present");
  }
}
