package org.lotka.solver.sde.internal.loop;

import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** How instructions are spelt in bytecode: one lane at a time, or one vector at a time. */
interface Dialect {
  /** How the names of the classes that are written in it begin. */
  String namePrefix();

  /** The lanes that one turn of the loop covers. */
  int stride();

  /** The Java type of a local variable that holds a value. */
  Type holder(LaneType type);

  /** Turns the primitive on the stack into a value. */
  void broadcast(MethodVisitor code, LaneType type);

  /** Pushes the result of an instruction, or carries out a store. */
  void write(MethodVisitor code, Instruction instruction, Operands operands);

  /** The inputs of the instruction that is being written. */
  interface Operands {
    void pushArgument(int place);

    void pushArrayAndIndex();

    LaneType typeOf(int place);
  }
}
