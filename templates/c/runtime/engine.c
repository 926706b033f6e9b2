// Runs the bundled core on JavaScriptCore, which starts on first use and lasts as long as the process.
#include "engine.h"

#include <stdlib.h>

#include "host.h"

Control control;
Slot *slots;
size_t slot_count;

static JSGlobalContextRef engine;
static JSObjectRef dispatch;
static JSClassRef token_class;
static char *start_failure;

JSValueRef engine_string(JSContextRef context, const char *text) {
  JSStringRef string = JSStringCreateWithUTF8CString(text);
  JSValueRef value = JSValueMakeString(context, string);
  JSStringRelease(string);
  return value;
}

char *engine_text(JSContextRef context, JSValueRef value) {
  JSStringRef string = JSValueToStringCopy(context, value, NULL);
  size_t size = string ? JSStringGetMaximumUTF8CStringSize(string) : 1;
  char *text = host_allocate(size);
  text[0] = '\0';
  if (!string) return text;
  JSStringGetUTF8CString(string, text, size);
  JSStringRelease(string);
  return text;
}

void engine_define(JSContextRef context, JSObjectRef object, const char *name, JSValueRef value) {
  JSObjectSetPropertyForKey(context, object, engine_string(context, name), value, kJSPropertyAttributeNone, NULL);
}

void engine_define_function(JSContextRef context, JSObjectRef object, const char *name, JSObjectCallAsFunctionCallback function) {
  engine_define(context, object, name, JSObjectMakeFunctionWithCallback(context, NULL, function));
}

static int32_t integer_of(JSContextRef context, JSValueRef value) { return (int32_t)JSValueToNumber(context, value, NULL); }

NATIVE(serve) {
  dispatch = (JSObjectRef)args[0];
  JSValueProtect(context, dispatch);
  return JSValueMakeUndefined(context);
}

// The script keeps the buffer alive for as long as it is the one in use.
NATIVE(use_memory) {
  slots = JSObjectGetArrayBufferBytesPtr(context, (JSObjectRef)args[0], NULL);
  slot_count = JSObjectGetArrayBufferByteLength(context, (JSObjectRef)args[0], NULL) / sizeof(Slot);
  return JSValueMakeUndefined(context);
}

NATIVE(note_failure) {
  char *name = engine_text(context, args[0]), *message = engine_text(context, args[1]);
  host_fail(0, name, message);
  free(name);
  free(message);
  return JSValueMakeUndefined(context);
}

NATIVE(last_message) { return engine_string(context, PUBLIC(exc_message)()); }

NATIVE(run_callback) {
  host_run_callback(integer_of(context, args[0]), integer_of(context, args[1]));
  return JSValueMakeUndefined(context);
}

NATIVE(hold) {
  handle_hold(integer_of(context, args[0]), integer_of(context, args[1]));
  return JSValueMakeUndefined(context);
}

// An object whose collection tells that the core has dropped a callback.
NATIVE(make_token) { return JSObjectMake(context, token_class, handle_at(integer_of(context, args[0]))); }

static void finalize_token(JSObjectRef token) { handle_note_collected(JSObjectGetPrivate(token)); }

static void start(void) {
  JSClassDefinition token = kJSClassDefinitionEmpty;
  token.finalize = finalize_token;
  token_class = JSClassCreate(&token);
  engine = JSGlobalContextCreate(NULL);

  JSObjectRef host = JSObjectMake(engine, NULL, NULL);
  engine_define(engine, JSContextGetGlobalObject(engine), "idlsmithHost", host);
  engine_define(engine, host, "control", JSObjectMakeArrayBufferWithBytesNoCopy(engine, &control, sizeof control, NULL, NULL, NULL));
  engine_define_function(engine, host, "serve", serve);
  engine_define_function(engine, host, "useMemory", use_memory);
  engine_define_function(engine, host, "noteFailure", note_failure);
  engine_define_function(engine, host, "lastMessage", last_message);
  engine_define_function(engine, host, "runCallback", run_callback);
  engine_define_function(engine, host, "hold", hold);
  engine_define_function(engine, host, "makeToken", make_token);
  platform_install(engine, host);

  JSStringRef script = JSStringCreateWithCharacters(host_script, (size_t)(host_script_end - host_script));
  JSStringRef name = JSStringCreateWithUTF8CString("core.js");
  JSValueRef thrown = NULL;
  JSEvaluateScript(engine, script, NULL, name, 1, &thrown);
  if (thrown) start_failure = engine_text(engine, thrown);
  JSStringRelease(script);
  JSStringRelease(name);
}

Exception engine_start(void) {
  if (!engine) start();
  return start_failure ? host_fail(UNEXPECTED_ERR, "Error", start_failure) : 0;
}

Exception engine_run(int function) {
  int32_t base = control.base;
  control.function = function;
  // The script catches all that is thrown, unless there is no stack left to do so.
  bool has_returned = JSObjectCallAsFunction(engine, dispatch, NULL, 0, NULL, NULL) != NULL;
  control.base = base;
  return has_returned ? (Exception)control.code : host_fail(UNEXPECTED_ERR, "RangeError", "Maximum call stack size exceeded.");
}
