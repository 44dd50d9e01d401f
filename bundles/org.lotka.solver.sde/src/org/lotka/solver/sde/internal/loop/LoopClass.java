package org.lotka.solver.sde.internal.loop;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LALOAD;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** The class of one {@link Loop} while its {@code run} method is being written. */
final class LoopClass {
  /** The locals that hold the method's arguments. */
  static final int ARRAYS = 1;

  static final int UNIFORMS = 2;
  static final int LANE = 3;
  static final int END = 4;

  private static final String PACKAGE = "org/lotka/solver/sde/internal/loop/";
  private static final String OBJECT = Type.getInternalName(Object.class);

  private final ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
  private final Dialect dialect;
  private final MethodVisitor code;
  private int nextLocal = END + 1;

  /** The product's {@code java.options} tells the JIT how to treat each name of class. */
  LoopClass(Dialect dialect, String kind) {
    this.dialect = dialect;
    String[] interfaces = {Type.getInternalName(Loop.class)};
    type.visit(
        V17,
        ACC_PUBLIC | ACC_FINAL,
        PACKAGE + dialect.namePrefix() + kind,
        null,
        OBJECT,
        interfaces);
    MethodVisitor constructor = type.visitMethod(ACC_PUBLIC, "<init>", "()V", null, null);
    constructor.visitVarInsn(ALOAD, 0);
    constructor.visitMethodInsn(INVOKESPECIAL, OBJECT, "<init>", "()V", false);
    constructor.visitInsn(RETURN);
    constructor.visitMaxs(0, 0);
    code = type.visitMethod(ACC_PUBLIC, "run", "([L" + OBJECT + ";[JII)V", null, null);
  }

  MethodVisitor code() {
    return code;
  }

  /** Moves the top of the stack into a new local, and returns that. */
  int keep(Type held) {
    int local = nextLocal;
    code.visitVarInsn(held.getOpcode(ISTORE), local);
    nextLocal += held.getSize();
    return local;
  }

  /** Pushes one of the arrays, whose number is pushed by the given code. */
  void pushArray(LaneType lanes, Runnable number) {
    code.visitVarInsn(ALOAD, ARRAYS);
    number.run();
    code.visitInsn(AALOAD);
    code.visitTypeInsn(CHECKCAST, Type.getDescriptor(lanes.primitive().arrayType()));
  }

  /** Pushes one of the uniforms as a value, likewise. */
  void pushUniform(LaneType lanes, Runnable number) {
    code.visitVarInsn(ALOAD, UNIFORMS);
    number.run();
    code.visitInsn(LALOAD);
    if (lanes.bits() == Integer.SIZE) {
      code.visitInsn(L2I);
    }
    if (lanes == LaneType.DOUBLE || lanes == LaneType.FLOAT) {
      ScalarDialect.reinterpretAs(code, lanes);
    }
    dialect.broadcast(code, lanes);
  }

  /** Repeats some code while one local, which rises by a stride, is below another. */
  void repeat(int counter, int limit, int stride, Runnable body) {
    Label test = new Label();
    Label done = new Label();
    code.visitLabel(test);
    code.visitVarInsn(ILOAD, counter);
    code.visitVarInsn(ILOAD, limit);
    code.visitJumpInsn(IF_ICMPGE, done);
    body.run();
    code.visitIincInsn(counter, stride);
    code.visitJumpInsn(GOTO, test);
    code.visitLabel(done);
  }

  Loop finish() {
    code.visitInsn(RETURN);
    code.visitMaxs(0, 0);
    return new LoopLoader().instantiate(type.toByteArray());
  }
}
