package org.lotka.solver.sde.internal.loop;

/**
 * Holds one generated class, which is unloaded when its loop is dropped. It sees the JDK directly,
 * so the bundle itself need not import the incubating vector package.
 */
final class LoopLoader extends ClassLoader {
  LoopLoader() {
    super(ClassLoader.getPlatformClassLoader());
  }

  Loop instantiate(byte[] bytecode) {
    try {
      Class<?> type = defineClass(null, bytecode, 0, bytecode.length);
      return type.asSubclass(Loop.class).getConstructor().newInstance();
    } catch (ReflectiveOperationException cause) {
      throw new IllegalStateException("A generated loop cannot be loaded", cause);
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    return name.equals(Loop.class.getName()) ? Loop.class : super.findClass(name);
  }
}
