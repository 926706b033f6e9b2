package $package;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The program's objects that the core may be holding: callbacks, thrown exceptions, and any other. */
final class Guests {
  private Guests() {}

  record Guest(Object object, int kind) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Guest guest && guest.object == object && guest.kind == kind;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(object);
    }
  }

  /** As in caller.ts. */
  private static final int FIND_DROPPED = -3;
  private static final int LEAST_LIMIT = 1024;

  private static final Map<Guest, Integer> KEYS = new HashMap<>();
  private static final Map<Integer, Guest> GUESTS = new HashMap<>();
  private static final Deque<Integer> SPARE_KEYS = new ArrayDeque<>();
  private static int limit = LEAST_LIMIT;
  private static WeakReference<Object> untilCollection = new WeakReference<>(new Object());

  /** Keys start at 1. */
  static int keyOf(Object object, int kind) {
    Guest guest = new Guest(object, kind);
    Integer key = KEYS.get(guest);
    if (key != null) return key;
    key = SPARE_KEYS.isEmpty() ? KEYS.size() + 1 : SPARE_KEYS.pop();
    KEYS.put(guest, key);
    GUESTS.put(key, guest);
    return key;
  }

  static Guest at(int key) {
    return GUESTS.get(key);
  }

  /** It asks the engine when their number has doubled, and after each collection of the JVM's. */
  static void releaseDropped(Wire wire) {
    if (KEYS.isEmpty() || (KEYS.size() < limit && !untilCollection.refersTo(null))) return;
    untilCollection = new WeakReference<>(new Object());
    Codec<List<Integer>> keys = Codecs.list(Codecs.INT);
    keys.write(wire, new ArrayList<>(GUESTS.keySet()));
    wire.call(FIND_DROPPED);
    for (int key : keys.read(wire)) {
      KEYS.remove(GUESTS.remove(key));
      SPARE_KEYS.push(key);
    }
    wire.rewound();
    limit = Math.max(LEAST_LIMIT, 2 * KEYS.size());
  }
}
