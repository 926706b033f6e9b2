package $package;

/** How a type comes off the wire and goes onto it. codecs.ts does the same on the other side. */
interface Codec<T> {
  T read(Wire wire);

  void write(Wire wire, T value);
}
