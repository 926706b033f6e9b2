// Runs the bundled core on JavaScriptCore, which starts on first use and lasts as long as the process.
#include "engine.h"

#include <stdio.h>
#include <stdlib.h>

Control control;
Slot *slots;
size_t slot_count;

static JSGlobalContextRef engine;
static JSObjectRef dispatch;
static char *start_failure;

void *host_allocate(size_t size) {
  void *memory = malloc(size ? size : 1);
  if (memory) return memory;
  fputs("out of memory\n", stderr);
  abort();
}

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

int32_t engine_integer(JSContextRef context, JSValueRef value) { return (int32_t)JSValueToNumber(context, value, NULL); }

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

static void start(void) {
  engine = JSGlobalContextCreate(NULL);

  JSObjectRef host = JSObjectMake(engine, NULL, NULL);
  engine_define(engine, JSContextGetGlobalObject(engine), "idlsmithHost", host);
  engine_define(engine, host, "control", JSObjectMakeArrayBufferWithBytesNoCopy(engine, &control, sizeof control, NULL, NULL, NULL));
  engine_define_function(engine, host, "serve", serve);
  engine_define_function(engine, host, "useMemory", use_memory);
  caller_install(engine, host);
  platform_install(engine, host);

  JSStringRef script = JSStringCreateWithCharacters(host_script, (size_t)(host_script_end - host_script));
  JSStringRef name = JSStringCreateWithUTF8CString("core.js");
  JSValueRef thrown = NULL;
  JSEvaluateScript(engine, script, NULL, name, 1, &thrown);
  if (thrown) start_failure = engine_text(engine, thrown);
  JSStringRelease(script);
  JSStringRelease(name);
}

const char *engine_start(void) {
  if (!engine) start();
  return start_failure;
}

bool engine_run(int function) {
  int32_t base = control.base;
  control.function = function;
  bool has_returned = JSObjectCallAsFunction(engine, dispatch, NULL, 0, NULL, NULL) != NULL;
  control.base = base;
  return has_returned;
}
