package $package;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** One call's part of the memory that Java and the script share: a row of 8-byte slots, as wire.h describes. */
final class Wire implements AutoCloseable {
  /** Everything here and in the engine needs it. Unlike a Lock, it is let go even when the stack overflows. */
  static final Object LOCK = new Object();
  /** As in caller.ts. */
  private static final int ANSWERED = 0, THREW = 1;
  private static final int MOST_SLOTS = Integer.MAX_VALUE / 8;

  private static Wire innermost;

  private final Wire outer = innermost;
  private final int base;
  private int at;
  private long sent;
  /** While it names objects that the script has yet to read, none may be released. A list's code may call. */
  private boolean isUnread;

  private Wire(int base) {
    this.base = at = base;
    innermost = this;
  }

  static Wire open() {
    Engine.start();
    boolean mayRelease = true;
    for (Wire each = innermost; each != null; each = each.outer) mayRelease &= !each.isUnread;
    Wire wire = new Wire(innermost == null ? 0 : innermost.at);
    if (!mayRelease) return wire;
    try {
      Handles.releaseDropped();
      Guests.releaseDropped(wire);
      return wire;
    } catch (RuntimeException | Error error) {
      wire.close();
      throw error;
    }
  }

  @Override
  public void close() {
    innermost = outer;
  }

  /** Runs a function of the script's, whose result then takes the place of the arguments. */
  void call(int function) {
    sent = 8L * (at - base);
    isUnread = false;
    at = base;
    if (!Engine.run(function, base, 0)) throw Failures.<RuntimeException>rethrow(Failures.read(this));
  }

  /** The script calls a callback of the program's. */
  static int answer(int key, int operation, int base) {
    try (Wire wire = new Wire(base)) {
      try {
        Guests.Guest guest = Guests.at(key);
        Registry.answer(guest.kind(), guest.object(), operation, wire);
        return ANSWERED;
      } catch (Throwable thrown) {
        wire.rewound().writeGuest(thrown, 0);
        wire.writeString(thrown.getClass().getSimpleName());
        wire.writeString(thrown.getMessage());
        return THREW;
      }
    }
  }

  Wire rewound() {
    at = base;
    return this;
  }

  /** Makes room, and gives its offset in bytes. The memory may be new afterwards. */
  private int reserve(long slots) {
    if (at + slots > MOST_SLOTS) throw new IllegalArgumentException("The arguments are too large");
    int start = at, end = (int) (at + slots);
    if (end > Engine.slotCount && !Engine.run(Engine.GROW, start, end)) throw new OutOfMemoryError("The engine is full");
    at = end;
    return 8 * start;
  }

  double readNumber() {
    return Double.longBitsToDouble(readWide());
  }

  void writeNumber(double number) {
    writeWide(Double.doubleToRawLongBits(number));
  }

  long readWide() {
    return Engine.memory.getLong(8 * at++);
  }

  void writeWide(long value) {
    int offset = reserve(1);
    Engine.memory.putLong(offset, value);
  }

  /** A view of the wire itself. */
  ByteBuffer readBytes() {
    int length = (int) readNumber(), offset = 8 * at;
    at += length / 8 + 1;
    return Engine.memory.slice(offset, length).order(ByteOrder.nativeOrder());
  }

  /** Gives the room, to be filled at once. */
  ByteBuffer writeBytes(long length) {
    writeNumber(length);
    int offset = reserve(length / 8 + 1);
    return Engine.memory.slice(offset, (int) length).order(ByteOrder.nativeOrder());
  }

  /** A string is its length, or -1, and its UTF-16 units. */
  String readString() {
    int length = (int) readNumber();
    if (length < 0) return null;
    char[] units = new char[length];
    Engine.units.get(4 * at, units);
    at += length / 4 + 1;
    return new String(units);
  }

  void writeString(String text) {
    writeNumber(text == null ? -1 : text.length());
    if (text == null) return;
    int offset = reserve(text.length() / 4 + 1);
    Engine.units.put(offset / 2, text.toCharArray());
  }

  /** An object is its id and its kind. The id of a guest is its key, negated. */
  <T> T readObject(Class<T> type, int declaredKind) {
    int offset = 8 * at++, id = Engine.memory.getInt(offset);
    if (id <= 0) return id == 0 ? null : type.cast(Guests.at(-id).object());
    T object = Handles.at(id, Engine.memory.getInt(offset + 4), type, declaredKind, sent);
    sent = 0;
    return object;
  }

  void writeHandle(Handle handle) {
    int offset = reserve(1);
    Engine.memory.putInt(offset, handle == null ? 0 : handle.id);
    isUnread = true;
  }

  void writeGuest(Object object, int kind) {
    int offset = reserve(1);
    Engine.memory.putInt(offset, -Guests.keyOf(object, kind)).putInt(offset + 4, kind);
    isUnread = true;
  }
}
