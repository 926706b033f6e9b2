package $package;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Loads the jar's native library, and is the way into it. jni.c is its other half. */
final class Engine {
  private Engine() {}

  /** As in wire.h. */
  static final int GROW = -2;
  private static final int RELEASE = -1, RELEASED_COUNT = 12, RELEASED = 16;
  /** The bits of what `enter` gives, as in jni.c. */
  private static final int FAILED = 1, NO_STACK = 2, MOVED = 4;

  static ByteBuffer memory;
  static CharBuffer units;
  static int slotCount;
  private static ByteBuffer control;
  private static boolean isLoaded;

  /** Gives null, or what the script threw as it loaded. */
  private static native ByteBuffer runScript();

  private static native ByteBuffer controlBlock();

  private static native ByteBuffer slots();

  private static native int enter(int function, int base, int code);

  static void start() {
    if (control != null) return;
    if (!isLoaded) load();
    isLoaded = true;
    ByteBuffer failure = runScript();
    if (failure != null) throw coreError("Error", StandardCharsets.UTF_8.decode(failure).toString());
    findMemory();
    control = controlBlock().order(ByteOrder.nativeOrder());
  }

  /** Gives false if the function threw. That is then on the wire. */
  static boolean run(int function, int base, int code) {
    int outcome = enter(function, base, code);
    if ((outcome & MOVED) != 0) findMemory();
    if ((outcome & NO_STACK) != 0) throw coreError("RangeError", "Maximum call stack size exceeded.");
    return (outcome & FAILED) == 0;
  }

  /** The engine reads these as its next call starts. */
  static void release(int id) {
    if (RELEASED + 4 * control.getInt(RELEASED_COUNT) == control.capacity()) run(RELEASE, 0, 0);
    int count = control.getInt(RELEASED_COUNT);
    control.putInt(RELEASED + 4 * count, id).putInt(RELEASED_COUNT, count + 1);
  }

  /** jni.c calls this. */
  private static int answer(int key, int operation, int base, boolean hasMoved) {
    if (hasMoved) findMemory();
    return Wire.answer(key, operation, base);
  }

  private static void findMemory() {
    ByteBuffer found = slots().order(ByteOrder.nativeOrder());
    units = found.asCharBuffer();
    slotCount = found.capacity() / 8;
    memory = found;
    acceptMemory();
  }

  /** Until this, jni.c goes on saying that the memory has moved, so a stack overflow above loses nothing. */
  private static native void acceptMemory();

  private static RuntimeException coreError(String name, String message) {
    return (RuntimeException) Registry.newException(Failures.OTHER, name, message, null);
  }

  /** The system can load a library only from a file of its own. */
  private static void load() {
    String platform = System.getProperty("os.name") + "-" + System.getProperty("os.arch");
    // Files.createTempFile would start a random generator, which takes longer than all of this.
    Path file = Path.of(System.getProperty("java.io.tmpdir"), Engine.class.getName() + System.nanoTime() + ".so");
    try (InputStream library = Engine.class.getResourceAsStream(platform + ".so")) {
      if (library == null) throw new UnsatisfiedLinkError("This jar has no native library for " + platform);
      Files.copy(library, file);
      try {
        System.load(file.toAbsolutePath().toString());
      } catch (UnsatisfiedLinkError error) {
        throw explained(error);
      } finally {
        Files.delete(file);
      }
    } catch (IOException error) {
      throw linkError("Cannot unpack the native library. Set java.io.tmpdir to a folder that can be written", error);
    }
  }

  private static UnsatisfiedLinkError explained(UnsatisfiedLinkError error) {
    Matcher engine = Pattern.compile("lib(javascriptcoregtk)-([\\d.]+)\\.so\\.(\\d+)").matcher(error.toString());
    if (!engine.find()) return error;
    String packages = "lib$1-$2-$3 on Debian or Ubuntu, or $1$2 on Fedora";
    return linkError("Cannot load JavaScriptCore, the engine that runs the core. Install "
        + engine.pattern().matcher(engine.group()).replaceFirst(packages), error);
  }

  private static UnsatisfiedLinkError linkError(String message, Throwable cause) {
    UnsatisfiedLinkError error = new UnsatisfiedLinkError(message);
    error.initCause(cause);
    return error;
  }
}
