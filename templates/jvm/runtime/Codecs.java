package $package;

import java.lang.reflect.Array;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The codecs that are the same for every IDL. They are classes, as the first lambda would slow the start. */
final class Codecs {
  private Codecs() {}

  static final Codec<Boolean> BOOLEAN = new Simple<>(Boolean.class, 0);
  static final Codec<Byte> BYTE = new Simple<>(Byte.class, 0), UNSIGNED_BYTE = new Simple<>(Byte.class, 8);
  static final Codec<Short> SHORT = new Simple<>(Short.class, 0), UNSIGNED_SHORT = new Simple<>(Short.class, 16);
  static final Codec<Integer> INT = new Simple<>(Integer.class, 0), UNSIGNED_INT = new Simple<>(Integer.class, 32);
  static final Codec<Long> LONG = new Simple<>(Long.class, 0);
  static final Codec<Float> FLOAT = new Simple<>(Float.class, 0);
  static final Codec<Double> DOUBLE = new Simple<>(Double.class, 0);
  static final Codec<String> STRING = new Simple<>(String.class, 0);
  static final Codec<Object> OBJECT = callback(Object.class, 0);

  /** A union of a boolean, a double, a string and an object. */
  static final Codec<Object> ANY = new Codec<>() {
    @Override
    public Object read(Wire wire) {
      return switch ((int) wire.readNumber()) {
        case 0 -> BOOLEAN.read(wire);
        case 1 -> DOUBLE.read(wire);
        case 2 -> STRING.read(wire);
        default -> OBJECT.read(wire);
      };
    }

    @Override
    public void write(Wire wire, Object value) {
      boolean isNumber = value instanceof Number && value.getClass().getPackageName().equals("java.lang");
      wire.writeNumber(value instanceof Boolean ? 0 : isNumber ? 1 : value instanceof String ? 2 : 3);
      if (value instanceof Boolean flag) BOOLEAN.write(wire, flag);
      else if (isNumber) wire.writeNumber(((Number) value).doubleValue());
      else if (value instanceof String text) wire.writeString(text);
      else OBJECT.write(wire, value);
    }
  };

  /** Java has no unsigned numbers, so one crosses as the signed one with the same bits. */
  private record Simple<T>(Class<T> type, int unsignedBits) implements Codec<T> {
    @Override
    public T read(Wire wire) {
      if (type == String.class) return type.cast(wire.readString());
      if (type == Long.class) return type.cast(wire.readWide());
      double number = wire.readNumber();
      if (type == Short.class) return type.cast((short) (long) number);
      if (type == Integer.class) return type.cast((int) (long) number);
      if (type == Boolean.class) return type.cast(number != 0);
      if (type == Byte.class) return type.cast((byte) (long) number);
      return type == Float.class ? type.cast((float) number) : type.cast(number);
    }

    @Override
    public void write(Wire wire, T value) {
      if (type == String.class) wire.writeString((String) value);
      else if (type == Long.class) wire.writeWide((Long) value);
      else if (type == Boolean.class) wire.writeNumber((Boolean) value ? 1 : 0);
      else if (unsignedBits > 0) wire.writeNumber(((Number) value).longValue() & ((1L << unsignedBits) - 1));
      else wire.writeNumber(((Number) value).doubleValue());
    }
  }

  /** For an interface that only the core implements. */
  static <T> Codec<T> handle(Class<T> type, int kind) {
    return new Codec<>() {
      @Override
      public T read(Wire wire) {
        return wire.readObject(type, kind);
      }

      @Override
      public void write(Wire wire, T value) {
        if (value == null || value instanceof Handle) wire.writeHandle((Handle) value);
        else throw new IllegalArgumentException(
            "Expected this library's own " + type.getSimpleName() + ", but got a " + value.getClass().getName());
      }
    };
  }

  /** For one that the program may implement too. The kind 0 is any object. */
  static <T> Codec<T> callback(Class<T> type, int kind) {
    return new Codec<>() {
      @Override
      public T read(Wire wire) {
        return wire.readObject(type, kind);
      }

      @Override
      public void write(Wire wire, T value) {
        if (value == null || value instanceof Handle) wire.writeHandle((Handle) value);
        else wire.writeGuest(value, kind == 0 ? Registry.callbackKindOf(value) : kind);
      }
    };
  }

  /** Without numbers, each value crosses as its position. */
  static <T extends Enum<T>> Codec<T> enumeration(T[] values, int... numbers) {
    return new Codec<>() {
      @Override
      public T read(Wire wire) {
        int number = (int) wire.readNumber(), index = numbers.length == 0 ? number : 0;
        while (numbers.length > 0 && numbers[index] != number) index++;
        return values[index];
      }

      @Override
      public void write(Wire wire, T value) {
        wire.writeNumber(numbers.length == 0 ? value.ordinal() : numbers[value.ordinal()]);
      }
    };
  }

  static <T> Codec<T> maybe(Codec<T> codec) {
    return new Codec<>() {
      @Override
      public T read(Wire wire) {
        return wire.readNumber() == 0 ? null : codec.read(wire);
      }

      @Override
      public void write(Wire wire, T value) {
        wire.writeNumber(value == null ? 0 : 1);
        if (value != null) codec.write(wire, value);
      }
    };
  }

  static <T> Codec<List<T>> list(Codec<T> item) {
    return new Codec<>() {
      @Override
      public List<T> read(Wire wire) {
        int length = (int) wire.readNumber();
        List<T> items = new ArrayList<>(length);
        while (items.size() < length) items.add(item.read(wire));
        return items;
      }

      @Override
      public void write(Wire wire, List<T> value) {
        // Another thread may be changing it, and the length must be that of what follows.
        List<T> items = new ArrayList<>(value);
        wire.writeNumber(items.size());
        for (T each : items) item.write(wire, each);
      }
    };
  }

  /** A list as variadic arguments. */
  static <A, T> Codec<A> array(Class<A> type, Codec<T> item) {
    return new Codec<>() {
      @Override
      public A read(Wire wire) {
        int length = (int) wire.readNumber();
        Object array = Array.newInstance(type.getComponentType(), length);
        for (int index = 0; index < length; index++) Array.set(array, index, item.read(wire));
        return type.cast(array);
      }

      @Override
      public void write(Wire wire, A value) {
        int length = Array.getLength(value);
        wire.writeNumber(length);
        for (int index = 0; index < length; index++) {
          @SuppressWarnings("unchecked")
          T each = (T) Array.get(value, index);
          item.write(wire, each);
        }
      }
    };
  }

  static <K, V> Codec<Map.Entry<K, V>> pair(Codec<K> key, Codec<V> item) {
    return new Codec<>() {
      @Override
      public Map.Entry<K, V> read(Wire wire) {
        return new AbstractMap.SimpleImmutableEntry<>(key.read(wire), item.read(wire));
      }

      @Override
      public void write(Wire wire, Map.Entry<K, V> value) {
        key.write(wire, value.getKey());
        item.write(wire, value.getValue());
      }
    };
  }

  static <K, V> Codec<Map<K, V>> map(Codec<K> key, Codec<V> item) {
    return new Codec<>() {
      @Override
      public Map<K, V> read(Wire wire) {
        Map<K, V> map = new LinkedHashMap<>();
        for (int left = (int) wire.readNumber(); left > 0; left--) map.put(key.read(wire), item.read(wire));
        return map;
      }

      @Override
      public void write(Wire wire, Map<K, V> value) {
        list(pair(key, item)).write(wire, new ArrayList<>(value.entrySet()));
      }
    };
  }

  static <A> Codec<A> buffer(Class<A> type) {
    return new Buffers<>(type);
  }
}
