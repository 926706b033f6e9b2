// The functions that caller.ts has of C.
#include <stdlib.h>

#include "engine.h"
#include "host.h"

static JSClassRef token_class;

NATIVE(note_failure) {
  char *name = engine_text(context, args[0]), *message = engine_text(context, args[1]);
  host_fail(0, name, message);
  free(name);
  free(message);
  return JSValueMakeUndefined(context);
}

NATIVE(last_message) { return engine_string(context, PUBLIC(exc_message)()); }

NATIVE(run_callback) {
  host_run_callback(engine_integer(context, args[0]), engine_integer(context, args[1]));
  return JSValueMakeUndefined(context);
}

NATIVE(hold) {
  handle_hold(engine_integer(context, args[0]), engine_integer(context, args[1]));
  return JSValueMakeUndefined(context);
}

// An object whose collection tells that the core has dropped a callback.
NATIVE(make_token) { return JSObjectMake(context, token_class, handle_at(engine_integer(context, args[0]))); }

static void finalize_token(JSObjectRef token) { handle_note_collected(JSObjectGetPrivate(token)); }

void caller_install(JSContextRef context, JSObjectRef host) {
  JSClassDefinition token = kJSClassDefinitionEmpty;
  token.finalize = finalize_token;
  token_class = JSClassCreate(&token);
  engine_define_function(context, host, "noteFailure", note_failure);
  engine_define_function(context, host, "lastMessage", last_message);
  engine_define_function(context, host, "runCallback", run_callback);
  engine_define_function(context, host, "hold", hold);
  engine_define_function(context, host, "makeToken", make_token);
}
