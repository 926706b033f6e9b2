package $package;

/** An object of the core's. The core keeps it for as long as Java keeps this. */
public class Handle {
  int id;
  /** The next in a ring of those for one object. There are several only if it crossed as unrelated interfaces. */
  Handle twin = this;

  protected Handle() {}

  @Override
  public final boolean equals(Object other) {
    return other instanceof Handle handle && handle.id == id;
  }

  @Override
  public final int hashCode() {
    return id;
  }

  @Override
  public String toString() {
    return getClass().getSimpleName().replaceFirst("Impl$", "") + "#" + id;
  }
}
