package $package;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Arrays;

/** Keeps one handle for each object, and tells the engine of those that Java has dropped. */
final class Handles {
  private Handles() {}

  /** Its weight is a guess at the bytes that the object takes in the engine. */
  private static final class Entry extends WeakReference<Handle> {
    final int id;
    final long weight;

    Entry(Handle handle, long weight) {
      super(handle, DROPPED);
      this.id = handle.id;
      this.weight = weight;
    }
  }

  private static final ReferenceQueue<Handle> DROPPED = new ReferenceQueue<>();
  private static final long OBJECT_WEIGHT = 256, WEIGHT_OF_SENT = 4, LEAST_LIMIT = 32 << 20;
  /** After a collection of ours, the program runs this many times as long before the next. */
  private static final int REST = 10;

  private static Entry[] entries = new Entry[1024];
  private static long weight, limit = LEAST_LIMIT, restEnd = System.nanoTime();

  /** `sent` is the size of the arguments that a new object may have been made of. */
  static <T> T at(int id, int kind, Class<T> type, int declaredKind, long sent) {
    if (id >= entries.length) entries = Arrays.copyOf(entries, Math.max(2 * entries.length, id + 1));
    Handle first = entries[id] == null ? null : entries[id].get();
    for (Handle each = first; each != null; each = each.twin == first ? null : each.twin)
      if (type.isInstance(each)) return type.cast(each);

    Handle made = (Handle) Registry.newHandle(kind);
    if (!type.isInstance(made)) made = (Handle) Registry.newHandle(declaredKind);
    made.id = id;
    if (first == null) {
      if (entries[id] != null) weight -= entries[id].weight;
      entries[id] = new Entry(made, OBJECT_WEIGHT + WEIGHT_OF_SENT * sent);
      weight += entries[id].weight;
    } else {
      made.twin = first.twin;
      first.twin = made;
    }
    return type.cast(made);
  }

  static void releaseDropped() {
    for (Reference<?> dropped; (dropped = DROPPED.poll()) != null; ) release((Entry) dropped);
    if (weight > limit && System.nanoTime() - restEnd > 0) collect();
  }

  private static void release(Entry entry) {
    // The object may have crossed again meanwhile.
    if (entries[entry.id] != entry) return;
    entries[entry.id] = null;
    weight -= entry.weight;
    Engine.release(entry.id);
  }

  /**
   * The JVM does not see the engine's heap, so it may leave small handles of large objects for a long time. A full
   * collection costs as much as the JVM's own heap is large, so it waits until there may be as much to gain.
   */
  private static void collect() {
    limit = Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    if (weight < limit) return;
    long start = System.nanoTime();
    System.gc();
    long end = System.nanoTime();
    restEnd = end + REST * (end - start);
    for (Entry entry : entries) if (entry != null && entry.refersTo(null)) release(entry);
    limit = Math.max(LEAST_LIMIT, 2 * weight);
  }
}
