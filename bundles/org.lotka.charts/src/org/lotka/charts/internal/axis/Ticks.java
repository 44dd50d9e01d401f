package org.lotka.charts.internal.axis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.lotka.charts.geometry.Scale;

/** Chooses the closest round values whose labels still stand apart. */
final class Ticks {
  private static final int[] ROUND = {1, 2, 5};
  private static final int[] DECADE_STRIDES = {1, 2, 3, 5, 10, 20, 50, 100, 200, 500};

  /** The length, in points, that a decade needs for its eight minor ticks. */
  private static final double ROOMY_DECADE = 36;

  private static final double LEAST_MINOR_GAP = 4;
  private static final int MOST_LINEAR_STEPS = 10;

  private final Scale scale;
  private final double length;
  private final ToDoubleFunction<Tick> room;

  private Ticks(Scale scale, double length, ToDoubleFunction<Tick> room) {
    this.scale = scale;
    this.length = length;
    this.room = room;
  }

  /**
   * @param length of the axis, in points
   * @param room the length along the axis that a tick's label needs
   */
  static List<Tick> on(Scale scale, double length, ToDoubleFunction<Tick> room) {
    Ticks ticks = new Ticks(scale, length, room);
    return scale.logarithmic() && ticks.decades() >= 0.9 ? ticks.logarithmic() : ticks.linear();
  }

  private double decades() {
    return Math.log10(scale.high()) - Math.log10(scale.low());
  }

  private List<Tick> linear() {
    double finest = (scale.high() - scale.low()) / MOST_LINEAR_STEPS;
    List<Tick> closer = List.of();
    for (int power = (int) Math.floor(Math.log10(finest)); ; power++) {
      for (int round : ROUND) {
        BigDecimal step = BigDecimal.valueOf(round).scaleByPowerOfTen(power);
        if (step.doubleValue() < finest * (1 - 1e-9)) {
          continue;
        }
        List<Tick> ticks = multiplesOf(step);
        if (ticks.size() < 2 && !closer.isEmpty()) {
          // One label gives no scale.
          return List.of(closer.get(0), closer.get(closer.size() - 1));
        }
        if (standApart(ticks)) {
          return ticks;
        }
        closer = ticks;
      }
    }
  }

  private List<Tick> multiplesOf(BigDecimal step) {
    boolean inFull = Tick.isShortInFull(Math.max(-scale.low(), scale.high()));
    long last = (long) Math.floor(scale.high() / step.doubleValue() + 1e-6);
    List<Tick> ticks = new ArrayList<>();
    for (long i = (long) Math.ceil(scale.low() / step.doubleValue() - 1e-6); i <= last; i++) {
      BigDecimal value = i == 0 ? BigDecimal.ZERO : step.multiply(BigDecimal.valueOf(i));
      ticks.add(inFull ? Tick.plain(value) : Tick.scientific(value));
    }
    return ticks;
  }

  private List<Tick> logarithmic() {
    if (decades() < 3) {
      List<Tick> ticks = powers(1, true);
      if (standApart(ticks) || decades() < 2) {
        return standApart(ticks) ? ticks : outermost(ticks);
      }
    }
    List<Tick> closer = powers(1, false);
    for (int stride : DECADE_STRIDES) {
      List<Tick> ticks = powers(stride, false);
      if (ticks.stream().filter(Tick::isMajor).count() < 2) {
        break;
      }
      if (standApart(ticks)) {
        return ticks;
      }
      closer = ticks;
    }
    return outermost(closer);
  }

  /** Labels only the first and the last of the major ticks. */
  private static List<Tick> outermost(List<Tick> ticks) {
    List<Tick> major = ticks.stream().filter(Tick::isMajor).toList();
    List<Tick> inner = major.subList(1, Math.max(1, major.size() - 1));
    return ticks.stream()
        .map(tick -> inner.contains(tick) ? Tick.minor(tick.value()) : tick)
        .toList();
  }

  private List<Tick> powers(int stride, boolean withTwosAndFives) {
    double decade = length / decades();
    boolean inFull = decades() < 4.5 && scale.low() > 5e-5 && scale.high() < 9e4;
    int lastDigit = withTwosAndFives || stride == 1 && decade >= ROOMY_DECADE ? 9 : 1;
    List<Tick> ticks = new ArrayList<>();
    int lowest = (int) Math.floor(Math.log10(scale.low()));
    for (int power = lowest; power <= Math.log10(scale.high()) + 1e-9; power++) {
      for (int digit = 1; digit <= lastDigit; digit++) {
        BigDecimal value = BigDecimal.valueOf(digit).scaleByPowerOfTen(power);
        if (digit == 1 ? power % stride == 0 : withTwosAndFives && (digit == 2 || digit == 5)) {
          ticks.add(inFull ? Tick.plain(value) : Tick.logarithmic(value));
        } else if (decade >= LEAST_MINOR_GAP) {
          ticks.add(Tick.minor(value.doubleValue()));
        }
      }
    }
    ticks.removeIf(tick -> !(Math.abs(scale.share(tick.value()) - 0.5) <= 0.5 + 1e-9));
    return ticks;
  }

  private boolean standApart(List<Tick> ticks) {
    List<Tick> major = ticks.stream().filter(Tick::isMajor).toList();
    for (int i = 1; i < major.size(); i++) {
      Tick before = major.get(i - 1);
      Tick after = major.get(i);
      double gap = length * (scale.share(after.value()) - scale.share(before.value()));
      if (gap < (room.applyAsDouble(before) + room.applyAsDouble(after)) / 2) {
        return false;
      }
    }
    return true;
  }
}
