package org.lotka.solver.sde.internal.loop;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ILOAD;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** Writes a loop of straight-line code: a prologue that unpacks the arguments, then the lines. */
final class LoopWriter {
  private final List<Instruction> body;
  private final Dialect dialect;
  private final LoopClass loop;
  private final MethodVisitor code;
  private final int[] resultLocals;
  private final Map<Integer, Integer> arrayLocals = new HashMap<>();

  private LoopWriter(List<Instruction> body, Dialect dialect) {
    this.body = body;
    this.dialect = dialect;
    loop = new LoopClass(dialect, "Loop");
    code = loop.code();
    resultLocals = new int[body.size()];
  }

  static Loop compile(List<Instruction> body, Dialect dialect) {
    return new LoopWriter(body, dialect).write();
  }

  private Loop write() {
    for (int line = 0; line < body.size(); line++) {
      unpack(line);
    }
    loop.repeat(LoopClass.LANE, LoopClass.END, dialect.stride(), this::computeAll);
    return loop.finish();
  }

  private void unpack(int line) {
    Instruction instruction = body.get(line);
    Operation operation = instruction.operation();
    Runnable number = () -> code.visitLdcInsn(instruction.number());
    if (operation == Operation.UNIFORM) {
      loop.pushUniform(instruction.type(), number);
      resultLocals[line] = loop.keep(dialect.holder(instruction.type()));
    } else if ((operation == Operation.LOAD || operation == Operation.STORE)
        && !arrayLocals.containsKey(instruction.number())) {
      loop.pushArray(instruction.type(), number);
      arrayLocals.put(instruction.number(), loop.keep(Type.getType(Object.class)));
    }
  }

  private void computeAll() {
    for (int line = 0; line < body.size(); line++) {
      Instruction instruction = body.get(line);
      if (instruction.operation() != Operation.UNIFORM) {
        dialect.write(code, instruction, new Locals(instruction));
        if (instruction.operation() != Operation.STORE) {
          resultLocals[line] = loop.keep(dialect.holder(instruction.type()));
        }
      }
    }
  }

  private final class Locals implements Dialect.Operands {
    private final Instruction instruction;

    Locals(Instruction instruction) {
      this.instruction = instruction;
    }

    @Override
    public void pushArgument(int place) {
      int local = resultLocals[instruction.arguments().get(place)];
      code.visitVarInsn(dialect.holder(typeOf(place)).getOpcode(ILOAD), local);
    }

    @Override
    public void pushArrayAndIndex() {
      code.visitVarInsn(ALOAD, arrayLocals.get(instruction.number()));
      code.visitVarInsn(ILOAD, LoopClass.LANE);
    }

    @Override
    public LaneType typeOf(int place) {
      return body.get(instruction.arguments().get(place)).type();
    }
  }
}
