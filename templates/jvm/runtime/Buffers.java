package $package;

import java.lang.reflect.Array;
import java.nio.ByteBuffer;

/** A buffer or a view of the core's, as an array of numbers. */
record Buffers<A>(Class<A> type) implements Codec<A> {
  private int itemSize() {
    if (type == byte[].class) return 1;
    return type == short[].class ? 2 : type == int[].class || type == float[].class ? 4 : 8;
  }

  @Override
  public A read(Wire wire) {
    ByteBuffer bytes = wire.readBytes();
    Object array = Array.newInstance(type.getComponentType(), bytes.remaining() / itemSize());
    if (array instanceof byte[] items) bytes.get(items);
    else if (array instanceof short[] items) bytes.asShortBuffer().get(items);
    else if (array instanceof int[] items) bytes.asIntBuffer().get(items);
    else if (array instanceof long[] items) bytes.asLongBuffer().get(items);
    else if (array instanceof float[] items) bytes.asFloatBuffer().get(items);
    else bytes.asDoubleBuffer().get((double[]) array);
    return type.cast(array);
  }

  @Override
  public void write(Wire wire, A array) {
    ByteBuffer bytes = wire.writeBytes((long) Array.getLength(array) * itemSize());
    if (array instanceof byte[] items) bytes.put(items);
    else if (array instanceof short[] items) bytes.asShortBuffer().put(items);
    else if (array instanceof int[] items) bytes.asIntBuffer().put(items);
    else if (array instanceof long[] items) bytes.asLongBuffer().put(items);
    else if (array instanceof float[] items) bytes.asFloatBuffer().put(items);
    else bytes.asDoubleBuffer().put((double[]) array);
  }
}
