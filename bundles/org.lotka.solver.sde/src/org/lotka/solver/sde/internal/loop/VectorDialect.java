package org.lotka.solver.sde.internal.loop;

import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.DUP_X2;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.SWAP;

import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** Calls of {@code jdk.incubator.vector}, which the optimising compiler turns into SIMD code. */
final class VectorDialect implements Dialect {
  private static final Type VECTOR = api("Vector");
  private static final Type SPECIES = api("VectorSpecies");
  private static final Type MASK = api("VectorMask");

  private final int lanes;

  VectorDialect(int lanes) {
    this.lanes = lanes;
  }

  @Override
  public String namePrefix() {
    return "Vector";
  }

  @Override
  public int stride() {
    return lanes;
  }

  @Override
  public Type holder(LaneType type) {
    return api(prefix(type) + "Vector");
  }

  @Override
  public void broadcast(MethodVisitor code, LaneType type) {
    pushSpecies(code, type);
    if (type.bits() == Double.SIZE) {
      code.visitInsn(DUP_X2);
      code.visitInsn(POP);
    } else {
      code.visitInsn(SWAP);
    }
    create(code, type, "broadcast", SPECIES, Type.getType(type.primitive()));
  }

  @Override
  public void write(MethodVisitor code, Instruction instruction, Operands operands) {
    LaneType type = instruction.type();
    if (instruction.operation() == Operation.LOAD) {
      pushSpecies(code, type);
      operands.pushArrayAndIndex();
      create(code, type, "fromArray", SPECIES, arrayOf(type), Type.INT_TYPE);
    } else if (instruction.operation() == Operation.IF_LESS) {
      choose(code, holder(type), operands);
    } else {
      operands.pushArgument(0);
      pinClass(code);
      applyToFirstArgument(code, instruction, operands);
    }
  }

  private void applyToFirstArgument(
      MethodVisitor code, Instruction instruction, Operands operands) {
    LaneType type = instruction.type();
    Type held = holder(type);
    switch (instruction.operation()) {
      case STORE -> {
        operands.pushArrayAndIndex();
        call(code, held, "intoArray", Type.VOID_TYPE, arrayOf(type), Type.INT_TYPE);
      }
      case FMA -> {
        operands.pushArgument(1);
        operands.pushArgument(2);
        call(code, held, "fma", held, VECTOR, VECTOR);
      }
      case SQRT -> call(code, held, "lanewise", held, pushOperator(code, "SQRT", "Unary"));
      case SHIFT_LEFT -> shift(code, held, "LSHL", instruction.number());
      case SHIFT_RIGHT -> shift(code, held, "LSHR", instruction.number());
      case REINTERPRET -> reinterpret(code, type);
      case CONVERT -> convert(code, type);
      default -> {
        Type operator = pushBinaryOperator(code, instruction.operation());
        operands.pushArgument(1);
        call(code, held, "lanewise", held, operator, VECTOR);
      }
    }
  }

  /**
   * A virtual call here gives the JIT this site's own profile of the vector's class. Inside the
   * Vector API's final methods all classes meet, and without the hint it may box the vector.
   */
  private static void pinClass(MethodVisitor code) {
    code.visitInsn(DUP);
    call(code, VECTOR, "length", Type.INT_TYPE);
    code.visitInsn(POP);
  }

  private static void choose(MethodVisitor code, Type held, Operands operands) {
    operands.pushArgument(3);
    operands.pushArgument(2);
    operands.pushArgument(0);
    Type less = pushOperator(code, "LT", "Comparison");
    operands.pushArgument(1);
    call(code, held, "compare", MASK, less, VECTOR);
    call(code, held, "blend", held, VECTOR, MASK);
  }

  private static void shift(MethodVisitor code, Type held, String direction, int distance) {
    Type operator = pushOperator(code, direction, "Binary");
    code.visitLdcInsn((long) distance);
    call(code, held, "lanewise", held, operator, Type.LONG_TYPE);
  }

  /** With {@code reinterpretAsLongs} the JIT may learn the species too late, and box the vector. */
  private void reinterpret(MethodVisitor code, LaneType type) {
    pushSpecies(code, type);
    code.visitInsn(ICONST_0);
    call(code, VECTOR, "reinterpretShape", VECTOR, SPECIES, Type.INT_TYPE);
    code.visitTypeInsn(CHECKCAST, holder(type).getInternalName());
  }

  private void convert(MethodVisitor code, LaneType type) {
    Type conversion = pushOperator(code, type == LaneType.FLOAT ? "I2F" : "F2D", "Conversion");
    pushSpecies(code, type);
    code.visitInsn(ICONST_0);
    call(code, VECTOR, "convertShape", VECTOR, conversion, SPECIES, Type.INT_TYPE);
    code.visitTypeInsn(CHECKCAST, holder(type).getInternalName());
  }

  private static Type pushBinaryOperator(MethodVisitor code, Operation operation) {
    return switch (operation) {
      case SUBTRACT -> pushOperator(code, "SUB", "Binary");
      case DIVIDE -> pushOperator(code, "DIV", "Binary");
      case MULTIPLY -> pushOperator(code, "MUL", "Associative");
      default -> pushOperator(code, operation.name(), "Associative");
    };
  }

  /** Returns the type under which the Vector API's methods take the operator. */
  private static Type pushOperator(MethodVisitor code, String name, String kind) {
    String owner = api("VectorOperators").getInternalName();
    code.visitFieldInsn(GETSTATIC, owner, name, api("VectorOperators$" + kind).getDescriptor());
    return api("VectorOperators$" + (kind.equals("Associative") ? "Binary" : kind));
  }

  private void pushSpecies(MethodVisitor code, LaneType type) {
    String field = "SPECIES_" + lanes * type.bits();
    code.visitFieldInsn(GETSTATIC, holder(type).getInternalName(), field, SPECIES.getDescriptor());
  }

  private void create(MethodVisitor code, LaneType type, String name, Type... parameters) {
    String descriptor = Type.getMethodDescriptor(holder(type), parameters);
    code.visitMethodInsn(INVOKESTATIC, holder(type).getInternalName(), name, descriptor, false);
  }

  private static void call(
      MethodVisitor code, Type owner, String name, Type result, Type... parameters) {
    String descriptor = Type.getMethodDescriptor(result, parameters);
    code.visitMethodInsn(INVOKEVIRTUAL, owner.getInternalName(), name, descriptor, false);
  }

  private static String prefix(LaneType type) {
    return switch (type) {
      case DOUBLE -> "Double";
      case LONG -> "Long";
      case FLOAT -> "Float";
      case INT -> "Int";
    };
  }

  private static Type arrayOf(LaneType type) {
    return Type.getType(type.primitive().arrayType());
  }

  private static Type api(String simpleName) {
    return Type.getObjectType("jdk/incubator/vector/" + simpleName);
  }
}
