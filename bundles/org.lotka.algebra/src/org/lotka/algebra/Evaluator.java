package org.lotka.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Several expressions flattened into one list of operations, with common terms computed once. It is
 * immutable, so threads may share it.
 */
public final class Evaluator {
  private static final Function[] FUNCTIONS = Function.values();
  private static final Operator[] OPERATORS = Operator.values();

  private static final int ADD = Operator.ADD.ordinal();
  private static final int SUBTRACT = Operator.SUBTRACT.ordinal();
  private static final int MULTIPLY = Operator.MULTIPLY.ordinal();

  /** The first code of an interpolation, which is followed by the others in their order. */
  private static final int INTERPOLATION = OPERATORS.length;

  /** A step is a code, the two slots that it reads and the slot that it fills. */
  private static final int STEP = 4;

  /** More slots are used again, since a community's would fill the heap in a few hundred calls. */
  private static final int MOST_COPIED = 1024;

  private final int inputCount;
  private final double[] constants;

  /** The code is an operator's ordinal, the complement of a function's, or an interpolation's. */
  private final int[] steps;

  private final Interpolation[] interpolations;
  private final int[] outputSlots;
  private final Queue<double[]> spareSlots = new ConcurrentLinkedQueue<>();

  private Evaluator(List<Expression> outputs, List<String> inputs) {
    Flattening flattening = new Flattening(inputs);
    outputSlots = outputs.stream().mapToInt(flattening::apply).toArray();
    inputCount = inputs.size();
    steps = Arrays.copyOf(flattening.steps, flattening.filled);
    interpolations = flattening.interpolations.toArray(Interpolation[]::new);
    constants = new double[flattening.nextSlot()];
    flattening.numbers.forEach((number, slot) -> constants[slot] = number);
  }

  /**
   * Prepares the outputs as functions of the named inputs.
   *
   * @throws IllegalArgumentException if an output has a symbol that is not an input
   */
  public static Evaluator of(List<Expression> outputs, List<String> inputs) {
    return new Evaluator(outputs, inputs);
  }

  public double[] evaluate(double... inputs) {
    double[] outputs = new double[outputSlots.length];
    evaluateInto(inputs, outputs);
    return outputs;
  }

  public void evaluateInto(double[] inputs, double[] outputs) {
    double[] slots = slots(inputs);
    for (int i = 0; i < outputSlots.length; i++) {
      outputs[i] = slots[outputSlots[i]];
    }
    if (slots.length > MOST_COPIED) {
      spareSlots.add(slots);
    }
  }

  /**
   * The derivatives, with a row for each output and a column for each input. They are those of
   * {@link Expression#derivative} to within rounding, but need no preparation.
   */
  public double[][] jacobian(double... inputs) {
    double[] slots = slots(inputs);
    ReverseAccumulation tape = new ReverseAccumulation(inputCount, slots.length);
    for (int i = 0; i < steps.length; i += STEP) {
      record(steps[i], steps[i + 1], steps[i + 2], steps[i + 3], slots, tape);
    }
    return Arrays.stream(outputSlots).mapToObj(tape::gradient).toArray(double[][]::new);
  }

  private double[] slots(double[] inputs) {
    double[] slots =
        constants.length > MOST_COPIED
            ? Objects.requireNonNullElseGet(spareSlots.poll(), constants::clone)
            : constants.clone();
    System.arraycopy(inputs, 0, slots, 0, inputCount);
    for (int i = 0; i < steps.length; i += STEP) {
      slots[steps[i + 3]] = value(steps[i], slots[steps[i + 1]], slots[steps[i + 2]]);
    }
    return slots;
  }

  private void record(
      int code, int left, int right, int slot, double[] slots, ReverseAccumulation tape) {
    if (code == MULTIPLY) {
      tape.record(slot, left, slots[right], right, slots[left]);
    } else if (code == ADD || code == SUBTRACT) {
      tape.record(slot, left, 1, right, code == ADD ? 1 : -1);
    } else if (code < 0) {
      tape.record(slot, left, ReverseAccumulation.slope(FUNCTIONS[~code], slots[left]), right, 0);
    } else if (code < INTERPOLATION) {
      double[] partials = ReverseAccumulation.partials(OPERATORS[code], slots[left], slots[right]);
      tape.record(slot, left, partials[0], right, partials[1]);
    } else {
      Interpolation input = interpolations[code - INTERPOLATION];
      tape.record(slot, left, input.slope() ? 0 : input.series().slopeAt(slots[left]), right, 0);
    }
  }

  private double value(int code, double left, double right) {
    if (code == MULTIPLY) {
      return left * right;
    }
    if (code == ADD) {
      return left + right;
    }
    return code == SUBTRACT ? left - right : rarer(code, left, right);
  }

  private double rarer(int code, double left, double right) {
    if (code < 0) {
      return FUNCTIONS[~code].apply(left);
    }
    return code < INTERPOLATION
        ? OPERATORS[code].apply(left, right)
        : interpolations[code - INTERPOLATION].apply(left);
  }

  /** Its hash is written out, since a record's own is slow until it is compiled, and collides. */
  private record Step(int code, int left, int right) {
    @Override
    public int hashCode() {
      return (code * 0x9E3779B1 + left) * 0x9E3779B1 + right;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Step step
          && code == step.code
          && left == step.left
          && right == step.right;
    }
  }

  /** Gives each distinct constant and operation a slot, after those of the inputs. */
  private static final class Flattening extends Fold<Integer> {
    private final List<String> inputs;
    private final Map<String, Integer> inputSlots = new HashMap<>();
    private final Map<Double, Integer> numbers = new HashMap<>();
    private final Map<Step, Integer> slots = new HashMap<>();
    private final List<Interpolation> interpolations = new ArrayList<>();
    private int[] steps = new int[4 * STEP];
    private int filled;

    Flattening(List<String> inputs) {
      this.inputs = inputs;
      for (int slot = inputs.size() - 1; slot >= 0; slot--) {
        inputSlots.put(inputs.get(slot), slot);
      }
    }

    @Override
    Integer constant(Constant constant) {
      return numbers.computeIfAbsent(constant.value(), any -> nextSlot());
    }

    @Override
    Integer symbol(Symbol symbol) {
      int slot = inputSlots.getOrDefault(symbol.name(), -1);
      if (slot < 0) {
        throw new IllegalArgumentException("'" + symbol.name() + "' has no value");
      }
      return slot;
    }

    @Override
    Integer unary(Unary unary, Integer argument) {
      return slotOf(new Step(~unary.function().ordinal(), argument, argument));
    }

    @Override
    Integer binary(Binary binary, Integer left, Integer right) {
      return slotOf(new Step(binary.operator().ordinal(), left, right));
    }

    @Override
    Integer interpolation(Interpolation interpolation, Integer argument) {
      if (!interpolations.contains(interpolation)) {
        interpolations.add(interpolation);
      }
      int code = INTERPOLATION + interpolations.indexOf(interpolation);
      return slotOf(new Step(code, argument, argument));
    }

    private int nextSlot() {
      return inputs.size() + numbers.size() + slots.size();
    }

    private int slotOf(Step step) {
      int free = nextSlot();
      int slot = slots.computeIfAbsent(step, any -> free);
      if (slot == free) {
        steps = filled < steps.length ? steps : Arrays.copyOf(steps, 2 * filled);
        steps[filled++] = step.code;
        steps[filled++] = step.left;
        steps[filled++] = step.right;
        steps[filled++] = slot;
      }
      return slot;
    }
  }
}
