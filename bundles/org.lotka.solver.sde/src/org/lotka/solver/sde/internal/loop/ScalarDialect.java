package org.lotka.solver.sde.internal.loop;

import static org.objectweb.asm.Opcodes.D2F;
import static org.objectweb.asm.Opcodes.DCMPG;
import static org.objectweb.asm.Opcodes.F2D;
import static org.objectweb.asm.Opcodes.FCMPG;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.I2F;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.IDIV;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.IUSHR;
import static org.objectweb.asm.Opcodes.IXOR;

import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** Plain Java arithmetic on one lane. It needs no module and is quick from its first call. */
final class ScalarDialect implements Dialect {
  /** Turns the primitive on the stack into the given type, keeping its bits. */
  static void reinterpretAs(MethodVisitor code, LaneType type) {
    String owner = type.bits() == Double.SIZE ? "java/lang/Double" : "java/lang/Float";
    String name =
        switch (type) {
          case DOUBLE -> "longBitsToDouble";
          case LONG -> "doubleToRawLongBits";
          case FLOAT -> "intBitsToFloat";
          case INT -> "floatToRawIntBits";
        };
    String descriptor = Type.getMethodDescriptor(primitive(type), primitive(type.twin()));
    code.visitMethodInsn(INVOKESTATIC, owner, name, descriptor, false);
  }

  @Override
  public String namePrefix() {
    return "Scalar";
  }

  @Override
  public int stride() {
    return 1;
  }

  @Override
  public Type holder(LaneType type) {
    return primitive(type);
  }

  @Override
  public void broadcast(MethodVisitor code, LaneType type) {
    // A primitive is already the value of one lane.
  }

  @Override
  public void write(MethodVisitor code, Instruction instruction, Operands operands) {
    Operation operation = instruction.operation();
    if (operation == Operation.IF_LESS) {
      choose(code, instruction.type(), operands);
      return;
    }
    if (operation == Operation.LOAD || operation == Operation.STORE) {
      operands.pushArrayAndIndex();
    }
    for (int place = 0; place < instruction.arguments().size(); place++) {
      operands.pushArgument(place);
    }
    if (operation == Operation.SHIFT_LEFT || operation == Operation.SHIFT_RIGHT) {
      code.visitLdcInsn(instruction.number());
    }
    apply(code, operation, instruction.type());
  }

  private static void apply(MethodVisitor code, Operation operation, LaneType type) {
    Type held = primitive(type);
    switch (operation) {
      case FMA -> callMath(code, "fma", held, held, held);
      case MIN -> callMath(code, "min", held, held);
      case MAX -> callMath(code, "max", held, held);
      case SQRT -> squareRoot(code, type);
      case REINTERPRET -> reinterpretAs(code, type);
      case CONVERT -> code.visitInsn(type == LaneType.FLOAT ? I2F : F2D);
      default -> code.visitInsn(held.getOpcode(intOpcode(operation)));
    }
  }

  private static int intOpcode(Operation operation) {
    return switch (operation) {
      case LOAD -> IALOAD;
      case STORE -> IASTORE;
      case ADD -> IADD;
      case SUBTRACT -> ISUB;
      case MULTIPLY -> IMUL;
      case DIVIDE -> IDIV;
      case AND -> IAND;
      case OR -> IOR;
      case XOR -> IXOR;
      case SHIFT_LEFT -> ISHL;
      case SHIFT_RIGHT -> IUSHR;
      default -> throw new IllegalArgumentException(operation + " is not one opcode");
    };
  }

  private static void squareRoot(MethodVisitor code, LaneType type) {
    if (type == LaneType.FLOAT) {
      code.visitInsn(F2D);
    }
    callMath(code, "sqrt", Type.DOUBLE_TYPE);
    if (type == LaneType.FLOAT) {
      code.visitInsn(D2F);
    }
  }

  private static void callMath(MethodVisitor code, String name, Type... parameters) {
    String descriptor = Type.getMethodDescriptor(parameters[0], parameters);
    code.visitMethodInsn(INVOKESTATIC, "java/lang/Math", name, descriptor, false);
  }

  private static void choose(MethodVisitor code, LaneType type, Operands operands) {
    Label otherwise = new Label();
    Label done = new Label();
    operands.pushArgument(0);
    operands.pushArgument(1);
    code.visitInsn(type == LaneType.DOUBLE ? DCMPG : FCMPG);
    code.visitJumpInsn(IFGE, otherwise);
    operands.pushArgument(2);
    code.visitJumpInsn(GOTO, done);
    code.visitLabel(otherwise);
    operands.pushArgument(3);
    code.visitLabel(done);
  }

  private static Type primitive(LaneType type) {
    return Type.getType(type.primitive());
  }
}
