// Counted handles. Each has its place by its id, in blocks that are never freed, so any pointer can be checked.
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "host.h"

// Each block is twice the size of the one before.
enum { FIRST_BLOCK_BITS = 10, MOST_BLOCKS = 22 };
static Handle *blocks[MOST_BLOCKS];
static int block_count;
static long live;
static _Atomic(Handle *) collected;

static size_t block_size(int block) { return (size_t)1 << (FIRST_BLOCK_BITS + block); }

Handle *handle_at(int32_t id) {
  size_t place = (size_t)id + block_size(0);
  int block = 63 - __builtin_clzll(place) - FIRST_BLOCK_BITS;
  for (; block_count <= block; block_count++) {
    size_t size = block_size(block_count) * sizeof(Handle);
    blocks[block_count] = memset(host_allocate(size), 0, size);
  }
  return &blocks[block][place - block_size(block)];
}

static bool is_handle(const void *pointer) {
  for (int block = 0; block < block_count; block++) {
    uintptr_t offset = (uintptr_t)pointer - (uintptr_t)blocks[block];
    if (offset < block_size(block) * sizeof(Handle)) return offset % sizeof(Handle) == 0;
  }
  return false;
}

static bool is_usable(const Handle *handle) { return handle->references > 0 || handle->callback; }

static bool is_a(const Handle *handle, int kind) {
  if (handle->kind == kind || kind == 0) return true;
  const int *other = host_kinds[handle->kind].others;
  while (*other && *other != kind) other++;
  return *other != 0;
}

Exception handle_check(const void *pointer, int kind) {
  const Handle *handle = pointer;
  bool is_ours = is_handle(pointer);
  if (is_ours && is_usable(handle) && is_a(handle, kind)) return 0;
  bool is_null = !pointer || (is_ours && !is_usable(handle));
  const char *found = !pointer ? "null" : is_null ? "a released handle" : is_ours ? host_kinds[handle->kind].name : "no handle";
  char message[512];
  snprintf(message, sizeof message, "Expected %s, but got %s", host_kinds[kind].name, found);
  return host_fail(is_null ? NULL_POINTER_ERR : BAD_ARGUMENT_ERR, "TypeError", message);
}

Handle *handle_acquire(int32_t id, int kind) {
  Handle *handle = handle_at(id);
  if (!is_usable(handle)) handle->user_data = NULL;
  if (handle->references++ == 0) live++;
  handle->id = id;
  handle->kind = kind;
  handle->vtab = host_kinds[kind].vtab;
  return handle;
}

// The engine reads these as its next call starts, which spares each unref a call of its own.
static void tell_engine(int32_t id) {
  if (control.released_count == MOST_RELEASED) engine_run(RELEASE);
  control.released[control.released_count++] = id;
}

static void destroy_callback(Handle *handle) {
  Callback *callback = handle->callback;
  Function destructor = callback->destructor;
  callback->destructor = NULL;
  // It must not be destroyed again by what its destructor does.
  callback->has_escaped = true;
  callback->holds = 1;
  if (destructor) ((void (*)(void *))destructor)(handle);
  handle->callback = NULL;
  free(callback);
}

static void destroy_if_unused(Handle *handle) {
  const Callback *callback = handle->callback;
  if (!callback || handle->references > 0) return;
  bool was_collected = !handle->is_pinned;
  if (was_collected || (!callback->has_escaped && callback->holds == 0)) destroy_callback(handle);
  if (was_collected) tell_engine(-handle->id);
}

void handle_release(Handle *handle) {
  if (handle->references == 0 || --handle->references > 0) return;
  live--;
  tell_engine(handle->id);
  destroy_if_unused(handle);
}

void handle_hold(int32_t id, int change) {
  Handle *handle = handle_at(id);
  if (handle->callback) handle->callback->holds += change;
  destroy_if_unused(handle);
}

void handle_note_collected(Handle *handle) {
  handle->next_collected = collected;
  while (!atomic_compare_exchange_weak(&collected, &handle->next_collected, handle)) continue;
}

void handles_sweep(void) {
  if (!atomic_load_explicit(&collected, memory_order_relaxed)) return;
  for (Handle *next, *handle = atomic_exchange(&collected, NULL); handle; handle = next) {
    next = handle->next_collected;
    handle->is_pinned = false;
    if (handle->callback) destroy_if_unused(handle);
    else tell_engine(-handle->id);
  }
}

// Takes the lock, and tells whether the handle is one of that interface.
static bool enter(const void *self, int kind, Exception *exc) {
  host_lock();
  Exception code = handle_check(self, kind);
  if (exc) *exc = code;
  return code == 0;
}

void host_ref(void *self, int kind, Exception *exc) {
  if (enter(self, kind, exc)) handle_acquire(((Handle *)self)->id, ((Handle *)self)->kind);
  host_unlock();
}

void host_unref(void *self, int kind, Exception *exc) {
  if (enter(self, kind, exc)) handle_release(self);
  host_unlock();
}

void *host_query(void *self, int kind, const char *name, Exception *exc) {
  Handle *handle = self, *found = NULL;
  if (enter(self, kind, exc) && name) {
    for (int other = 1; other < host_kind_count && !found; other++)
      if (is_a(handle, other) && strcmp(host_kinds[other].name, name) == 0) found = handle_acquire(handle->id, handle->kind);
  }
  host_unlock();
  return found;
}

void *host_cast(const void *self, int kind) {
  host_lock();
  bool fits = is_handle(self) && is_usable(self) && is_a(self, kind);
  host_unlock();
  return fits ? (void *)self : NULL;
}

void *host_priv(const void *self, int kind) {
  host_lock();
  const Handle *handle = host_cast(self, kind);
  void *priv = handle && handle->callback ? handle->callback->priv : NULL;
  host_unlock();
  return priv;
}

void *host_make_callback(int kind, Runner run, const Function *functions, int count, void *priv, Function destructor) {
  for (int index = 0; index < count; index++)
    if (!functions[index]) return NULL;
  static const Type INT = {SIGNED, sizeof(int), 0, NULL};
  Handle *handle;
  host_lock();
  host_call(MAKE_CALLBACK, (Value[]){{IN, &INT, &kind}, {OUT, &host_kinds[kind].type, &handle}}, 2, NULL);
  if (handle) {
    handle->is_pinned = true;
    handle->callback = host_allocate(sizeof(Callback) + (size_t)count * sizeof(Function));
    *handle->callback = (Callback){run, priv, destructor, 0, false};
    memcpy(handle->callback->functions, functions, (size_t)count * sizeof(Function));
  }
  host_unlock();
  return handle;
}

long PUBLIC(live_handles)(void) {
  host_lock();
  long count = live;
  host_unlock();
  return count;
}
