package $package;

/**
 * An <code>out</code> or <code>inout</code> argument. A call that succeeds leaves its result in it.
 *
 * @param <T> the argument's type
 */
public final class Holder<T> {
  public T value;

  public Holder() {}

  public Holder(T value) {
    this.value = value;
  }
}
