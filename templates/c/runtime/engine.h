// What the two parts that talk to JavaScriptCore share.
#ifndef ENGINE_H
#define ENGINE_H

#include <JavaScriptCore/JavaScript.h>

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

void platform_install(JSContextRef context, JSObjectRef host);

#pragma GCC visibility pop

#endif
