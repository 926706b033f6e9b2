package $package;

/** What the core threw. Its stack trace starts with the core's own frames. */
public class CoreException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String errorName;

  public CoreException(String errorName, String message) {
    super(message);
    this.errorName = errorName;
  }

  /** For an exception of the IDL. */
  protected CoreException(String message) {
    this(null, message);
  }

  /** What the core calls it, such as <code>RangeError</code>. */
  public String getErrorName() {
    return errorName == null ? getClass().getSimpleName() : errorName;
  }

  @Override
  public String toString() {
    return errorName == null ? super.toString() : getClass().getName() + ": " + errorName + ": " + getMessage();
  }
}
