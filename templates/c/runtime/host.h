// The host's side in C: what the generated code calls, and what its own parts share.
#ifndef HOST_H
#define HOST_H

#include "prefix.h"
#include "wire.h"

#pragma GCC visibility push(hidden)

enum { NULL_POINTER_ERR = 100, BAD_ARGUMENT_ERR = 101, UNEXPECTED_ERR = 102 };

// How a C value is laid out. A list is a length and a pointer to its items. An optional and a union start
// with an int, which tells whether they hold a value, and which.
typedef enum { SIGNED, UNSIGNED, WIDE, REAL, STRING, HANDLE, POINTER, OPTIONAL, BYTES, LIST, STRUCT, UNION } Layout;

typedef struct Type {
  Layout layout;
  size_t size;
  // The number of fields, or for a handle its interface.
  int count;
  // A pointer, an optional and a list have one, for what they hold.
  const struct Field {
    size_t offset;
    const struct Type *type;
  } *fields;
} Type;

typedef struct Field Field;

// An interface. The first stands for any object.
typedef struct {
  Type type;
  const char *name;
  const void *vtab;
  // Those that it derives from or includes, ending in 0.
  const int *others;
} Kind;

extern const Kind host_kinds[];
extern const int host_kind_count;

// What a callback's handle runs. `run` takes the arguments off the wire, and calls one of `functions`.
typedef void (*Function)(void);
typedef struct Handle Handle;
typedef void (*Runner)(Handle *self, int operation, Function function);

typedef struct {
  Runner run;
  void *priv;
  Function destructor;
  // How often the core holds it by [CRetain], and whether it may hold it otherwise.
  int holds;
  bool has_escaped;
  Function functions[];
} Callback;

struct Handle {
  void *user_data;
  const void *vtab;
  int references;
  int32_t id;
  int kind;
  // Whether the engine has an object for a callback of C's by this id. The id is taken until that is collected.
  bool is_pinned;
  Callback *callback;
  Handle *next_collected;
};

// `COUNTED` goes in, and is a callback that the core holds only as [CRetain] and [CRelease] say.
typedef enum { SELF, IN, COUNTED, INOUT, OUT } Direction;

typedef struct {
  Direction direction;
  const Type *type;
  void *address;
} Value;

// For the generated code. What goes out of a call that fails is zero.
void host_call(int function, const Value *values, int count, Exception *exc);
void host_receive(const Value *values, int count);
void host_reply(const Value *values, int count, Exception code);
void host_free(const Type *type, void *address);
void host_ref(void *self, int kind, Exception *exc);
void host_unref(void *self, int kind, Exception *exc);
void *host_query(void *self, int kind, const char *name, Exception *exc);
void *host_cast(const void *self, int kind);
void *host_make_callback(int kind, Runner run, const Function *functions, int count, void *priv, Function destructor);
void *host_priv(const void *self, int kind);

// The rest is for the host's own parts, and needs the lock.

// The functions of caller.ts.
enum { MAKE_CALLBACK = -3, REPLY = -4 };

void host_lock(void);
void host_unlock(void);
// Keeps the message for this thread, and gives the code.
Exception host_fail(Exception code, const char *name, const char *message);

void host_run_callback(int32_t id, int operation);

Handle *handle_at(int32_t id);
Handle *handle_acquire(int32_t id, int kind);
void handle_release(Handle *handle);
Exception handle_check(const void *pointer, int kind);
void handle_hold(int32_t id, int change);
// The one function that any thread may call without the lock.
void handle_note_collected(Handle *handle);
void handles_sweep(void);

String *string_of(const char *text, size_t length);

#pragma GCC visibility pop

#endif
