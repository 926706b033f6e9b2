// What a caller's side has of the engine: a way in, and the memory that both see. wire.ts is its other half.
// Only one thread at a time may use these.
#ifndef WIRE_H
#define WIRE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#pragma GCC visibility push(hidden)

// A message is a row of slots, from `control.base` on.
typedef union {
  double number;
  int64_t wide;
  struct {
    int32_t id, kind;
  } handle;
} Slot;

enum { MOST_RELEASED = 1020 };
// The functions of the engine's side that no IDL declares. A caller's own come below these.
enum { RELEASE = -1, GROW = -2 };

typedef struct {
  // `code` is that of a failure, or for GROW the number of slots.
  int32_t function, base, code, released_count;
  // The ids whose last reference has gone since the engine last looked. That of a collected callback is negative.
  int32_t released[MOST_RELEASED];
} Control;

extern Control control;
extern Slot *slots;
extern size_t slot_count;

// Starts the engine if need be. Gives NULL, or what the script threw.
const char *engine_start(void);
// The script catches all that is thrown. This gives false if there was no stack left to do so.
bool engine_run(int function);

void *host_allocate(size_t size);

#pragma GCC visibility pop

#endif
