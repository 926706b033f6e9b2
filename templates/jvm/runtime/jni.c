// The host's side for Java: the native methods of Engine.java. Java holds its lock around each.
#include <jni.h>
#include <jsc/jsc.h>
#include <stdlib.h>
#include <string.h>

#include "engine.h"
#include "package.h"

enum { FAILED = 1, NO_STACK = 2, MOVED = 4 };
// As in caller.ts.
enum { UNANSWERED = 2 };

static jclass engine_class;
static jmethodID answer;
// That of the thread which is in the engine.
static JNIEnv *caller;
static Slot *known_slots;
static size_t known_count;

#define METHOD(...) (JNIEnv *env __attribute__((unused)), jclass class __attribute__((unused)) __VA_ARGS__)

static bool has_moved(void) { return slots != known_slots || slot_count != known_count; }

static jobject run_script METHOD() {
  const char *failure = engine_start();
  return failure ? (*env)->NewDirectByteBuffer(env, (void *)failure, (jlong)strlen(failure)) : NULL;
}

static jobject control_block METHOD() { return (*env)->NewDirectByteBuffer(env, &control, sizeof control); }

static jobject memory METHOD() { return (*env)->NewDirectByteBuffer(env, slots, (jlong)(slot_count * sizeof(Slot))); }

static void accept_memory METHOD() {
  known_slots = slots;
  known_count = slot_count;
}

static jint enter METHOD(, jint function, jint base, jint code) {
  int32_t outer_base = control.base;
  caller = env;
  control.base = base;
  control.code = code;
  jint outcome = !engine_run(function) ? NO_STACK : control.code ? FAILED : 0;
  control.base = outer_base;
  return outcome | (has_moved() ? MOVED : 0);
}

NATIVE(run_callback) {
  jint key = engine_integer(context, args[0]), operation = engine_integer(context, args[1]);
  jint outcome = (*caller)->CallStaticIntMethod(caller, engine_class, answer, key, operation, control.base, (jboolean)has_moved());
  // Java catches all that is thrown, unless there is no stack left to do so.
  if ((*caller)->ExceptionCheck(caller)) {
    (*caller)->ExceptionClear(caller);
    outcome = UNANSWERED;
  }
  return JSValueMakeNumber(context, outcome);
}

void caller_install(JSContextRef context, JSObjectRef host) { engine_define_function(context, host, "runCallback", run_callback); }

// Keeps the engine from taking SIGSEGV and SIGBUS, which the JVM needs. Setting an option would crash if another
// library had started the engine, so they go by the environment, which it reads at most once.
static bool set_engine_options(void) {
  extern char **environ;
  char **usual = environ;
  size_t count = 0;
  while (usual[count]) count++;
  // Unlike setenv, this frees nothing that another thread may be reading.
  static char **extended;
  if (!(extended = calloc(count + 3, sizeof *extended))) return false;
  memcpy(extended, usual, count * sizeof *usual);
  extended[count] = "JSC_usePollingTraps=true";
  extended[count + 1] = "JSC_useWasmFaultSignalHandler=false";
  environ = extended;
  gboolean ignored;
  jsc_options_get_boolean("usePollingTraps", &ignored);
  environ = usual;
  return true;
}

JNIEXPORT jint JNI_OnLoad(JavaVM *machine, void *unused __attribute__((unused))) {
  static const JNINativeMethod METHODS[] = {
      {"runScript", "()Ljava/nio/ByteBuffer;", run_script},
      {"controlBlock", "()Ljava/nio/ByteBuffer;", control_block},
      {"slots", "()Ljava/nio/ByteBuffer;", memory},
      {"acceptMemory", "()V", accept_memory},
      {"enter", "(III)I", enter},
  };
  if (!set_engine_options()) return JNI_ERR;

  JNIEnv *env;
  if ((*machine)->GetEnv(machine, (void **)&env, JNI_VERSION_10) != JNI_OK) return JNI_ERR;
  jclass found = (*env)->FindClass(env, PACKAGE "/Engine");
  if (!found || (*env)->RegisterNatives(env, found, METHODS, sizeof METHODS / sizeof *METHODS) != JNI_OK) return JNI_ERR;
  engine_class = (*env)->NewGlobalRef(env, found);
  answer = (*env)->GetStaticMethodID(env, found, "answer", "(IIIZ)I");
  return answer ? JNI_VERSION_10 : JNI_ERR;
}
