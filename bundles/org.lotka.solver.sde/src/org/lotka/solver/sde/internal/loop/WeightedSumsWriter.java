package org.lotka.solver.sde.internal.loop;

import static org.lotka.solver.sde.internal.loop.LaneType.DOUBLE;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARRAYLENGTH;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;

import java.util.List;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * Writes the micro-kernel of a matrix product (Goto and van de Geijn 2008): a block of the sums
 * stays in registers while all the terms pass.
 */
final class WeightedSumsWriter {
  /** Vectors side by side. Two of the widest fill the {@link Loop#GRAIN}. */
  private static final int WIDTH = 2;

  private static final Runnable NO_ARRAY = () -> {};

  private final LoopBody.WeightedSums body;
  private final Dialect dialect;
  private final LoopClass loop;
  private final MethodVisitor code;
  private final Type held;
  private final int[][] sums;

  private WeightedSumsWriter(LoopBody.WeightedSums body, Dialect dialect) {
    this.body = body;
    this.dialect = dialect;
    loop = new LoopClass(dialect, "Product");
    code = loop.code();
    held = dialect.holder(DOUBLE);
    sums = new int[body.rows()][WIDTH];
  }

  static Loop compile(LoopBody.WeightedSums body, Dialect dialect) {
    WeightedSumsWriter writer = new WeightedSumsWriter(body, dialect);
    writer.loop.repeat(LoopClass.LANE, LoopClass.END, WIDTH * dialect.stride(), writer::blocks);
    return writer.loop.finish();
  }

  /** Only a processor with the widest vectors has 32 registers. Others take half the rows. */
  private void blocks() {
    int height = WIDTH * dialect.stride() == Loop.GRAIN ? body.rows() : (body.rows() + 1) / 2;
    for (int top = 0; top < body.rows(); top += height) {
      block(top, Math.min(body.rows(), top + height));
    }
  }

  private void block(int top, int bottom) {
    for (int row = top; row < bottom; row++) {
      sums[row] = load(constant(body.rows() + row));
    }
    code.visitLdcInsn(2 * body.rows());
    int term = loop.keep(Type.INT_TYPE);
    code.visitVarInsn(ALOAD, LoopClass.ARRAYS);
    code.visitInsn(ARRAYLENGTH);
    int arrays = loop.keep(Type.INT_TYPE);
    code.visitLdcInsn(0);
    int firstWeight = loop.keep(Type.INT_TYPE);
    loop.repeat(term, arrays, 1, () -> addTerm(term, firstWeight, top, bottom));
    for (int row = top; row < bottom; row++) {
      for (int column = 0; column < WIDTH; column++) {
        write(Operation.STORE, place(constant(row), column), sums[row][column]);
      }
    }
  }

  private void addTerm(int term, int firstWeight, int top, int bottom) {
    int[] values = load(plus(term, 0));
    for (int row = top; row < bottom; row++) {
      loop.pushUniform(DOUBLE, plus(firstWeight, row));
      int weight = loop.keep(held);
      for (int column = 0; column < WIDTH; column++) {
        if (body.fused()) {
          write(Operation.FMA, NO_ARRAY, values[column], weight, sums[row][column]);
        } else {
          write(Operation.MULTIPLY, NO_ARRAY, values[column], weight);
          write(Operation.ADD, NO_ARRAY, loop.keep(held), sums[row][column]);
        }
        code.visitVarInsn(held.getOpcode(ISTORE), sums[row][column]);
      }
    }
    code.visitIincInsn(firstWeight, body.rows());
  }

  /** Reads the block's lanes of an array into new locals. */
  private int[] load(Runnable array) {
    int[] locals = new int[WIDTH];
    for (int column = 0; column < WIDTH; column++) {
      write(Operation.LOAD, place(array, column));
      locals[column] = loop.keep(held);
    }
    return locals;
  }

  private Runnable place(Runnable array, int column) {
    return () -> {
      loop.pushArray(DOUBLE, array);
      plus(LoopClass.LANE, column * dialect.stride()).run();
    };
  }

  private Runnable constant(int number) {
    return () -> code.visitLdcInsn(number);
  }

  private Runnable plus(int local, int offset) {
    return () -> {
      code.visitVarInsn(ILOAD, local);
      code.visitLdcInsn(offset);
      code.visitInsn(IADD);
    };
  }

  private void write(Operation operation, Runnable arrayAndIndex, Integer... locals) {
    dialect.write(
        code,
        new Instruction(operation, DOUBLE, List.of(locals), 0),
        new Dialect.Operands() {
          @Override
          public void pushArgument(int place) {
            code.visitVarInsn(held.getOpcode(ILOAD), locals[place]);
          }

          @Override
          public void pushArrayAndIndex() {
            arrayAndIndex.run();
          }

          @Override
          public LaneType typeOf(int place) {
            return DOUBLE;
          }
        });
  }
}
