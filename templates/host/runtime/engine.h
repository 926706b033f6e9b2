// What the parts that talk to JavaScriptCore share.
#ifndef ENGINE_H
#define ENGINE_H

#include <JavaScriptCore/JavaScript.h>

#include "wire.h"

// A function that the script can call. It calls each with the arguments that it needs.
#define NATIVE(name)                                                                                      \
  static JSValueRef name(JSContextRef context, JSObjectRef function __attribute__((unused)),             \
                         JSObjectRef self __attribute__((unused)), size_t count __attribute__((unused)), \
                         const JSValueRef args[] __attribute__((unused)), JSValueRef *thrown __attribute__((unused)))

#pragma GCC visibility push(hidden)

void engine_define(JSContextRef context, JSObjectRef object, const char *name, JSValueRef value);
void engine_define_function(JSContextRef context, JSObjectRef object, const char *name, JSObjectCallAsFunctionCallback function);
JSValueRef engine_string(JSContextRef context, const char *text);
// The caller frees it.
char *engine_text(JSContextRef context, JSValueRef value);
int32_t engine_integer(JSContextRef context, JSValueRef value);

// Each adds its functions for the script to `host`. The caller's side defines the second.
void platform_install(JSContextRef context, JSObjectRef host);
void caller_install(JSContextRef context, JSObjectRef host);

extern const uint16_t host_script[], host_script_end[];

#pragma GCC visibility pop

#endif
