package $package;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Makes an exception of what the core threw. */
final class Failures {
  private Failures() {}

  /** As in caller.ts. From 0 on they are the IDL's exceptions. */
  static final int OTHER = -1;
  private static final int NULL_ARGUMENT = -2, FROM_CALLBACK = -3;

  /** For each line of the script its place in the core, as `file:line`. It is empty for a line of the bindings. */
  private static String[] places;

  static Throwable read(Wire wire) {
    int index = (int) wire.readNumber();
    if (index == FROM_CALLBACK) return wire.readObject(Throwable.class, 0);
    String name = wire.readString(), message = wire.readString(), stack = wire.readString();
    if (index == NULL_ARGUMENT) return new NullPointerException(message);

    Throwable thrown = (Throwable) Registry.newException(index, name, message, wire);
    List<StackTraceElement> frames = framesOf(stack);
    List<StackTraceElement> own = List.of(thrown.getStackTrace());
    // Those of Registry, Failures and Wire tell nothing.
    frames.addAll(own.subList(Math.min(3, own.size()), own.size()));
    thrown.setStackTrace(frames.toArray(new StackTraceElement[0]));
    return thrown;
  }

  /** What a callback threw comes back as itself, even if it is a checked exception. */
  @SuppressWarnings("unchecked")
  static <T extends Throwable> T rethrow(Throwable thrown) throws T {
    throw (T) thrown;
  }

  /** The engine writes a frame as `function@core.js:line:column`. */
  private static List<StackTraceElement> framesOf(String stack) {
    List<StackTraceElement> frames = new ArrayList<>();
    for (String frame : stack.split("\n")) {
      int sign = frame.lastIndexOf("@core.js:");
      if (sign < 0) continue;
      String place = placeOf(frame.substring(sign).split(":", -1)[1]);
      if (place.isEmpty()) break;
      int colon = place.lastIndexOf(':'), line = Integer.parseInt(place.substring(colon + 1));
      String function = sign == 0 ? "<anonymous>" : frame.substring(0, sign);
      frames.add(new StackTraceElement("core", function, place.substring(0, colon), line));
    }
    return frames;
  }

  /** The core may have given its error any text as a stack. */
  private static String placeOf(String line) {
    try {
      if (places == null) {
        try (InputStream lines = Failures.class.getResourceAsStream("core.lines")) {
          places = new String(lines == null ? new byte[0] : lines.readAllBytes(), StandardCharsets.UTF_8).split("\n");
        }
      }
      return places[Integer.parseInt(line) - 1];
    } catch (IOException | NumberFormatException | IndexOutOfBoundsException unknown) {
      return "";
    }
  }
}
