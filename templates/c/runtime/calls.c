// Calls in both directions: values go onto the wire and come off it by their types.
#define _GNU_SOURCE
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "host.h"

// A struct that points to itself would never end.
enum { DEEPEST_VALUE = 1000 };

typedef struct {
  size_t length;
  char *items;
} List;

static pthread_mutex_t lock = PTHREAD_RECURSIVE_MUTEX_INITIALIZER_NP;
static _Thread_local char last_name[128], last_message[4096];

void host_lock(void) { pthread_mutex_lock(&lock); }

void host_unlock(void) { pthread_mutex_unlock(&lock); }

Exception host_fail(Exception code, const char *name, const char *message) {
  snprintf(last_name, sizeof last_name, "%s", name);
  snprintf(last_message, sizeof last_message, "%s", message);
  return code;
}

const char *PUBLIC(exc_name)(void) { return last_name; }

const char *PUBLIC(exc_message)(void) { return last_message; }

// Gives 0, or the code of a failure.
static Exception run(int function) {
  return engine_run(function) ? (Exception)control.code : host_fail(UNEXPECTED_ERR, "RangeError", "Maximum call stack size exceeded.");
}

typedef struct {
  size_t at;
  // After a failure nothing more is written.
  Exception code;
  bool is_counted;
} Writer;

static Slot *reserve(Writer *writer, size_t count) {
  static Slot nowhere;
  if (!writer->code && count > (size_t)INT32_MAX / 8 - writer->at) writer->code = host_fail(BAD_ARGUMENT_ERR, "RangeError", "The arguments are too large");
  if (!writer->code && writer->at + count > slot_count) {
    control.code = (int32_t)(writer->at + count);
    writer->code = run(GROW);
  }
  if (writer->code) return &nowhere;
  writer->at += count;
  return slots + writer->at - count;
}

static void put_number(Writer *writer, double number) { reserve(writer, 1)->number = number; }

static void put_bytes(Writer *writer, const void *bytes, size_t length) {
  put_number(writer, (double)length);
  Slot *room = reserve(writer, length / 8 + 1);
  if (!writer->code && length) memcpy(room, bytes, length);
}

static double integer_at(const Type *type, const void *address) {
  bool is_signed = type->layout == SIGNED;
  switch (type->size) {
    case 1: return is_signed ? *(const signed char *)address : *(const unsigned char *)address;
    case 2: return is_signed ? *(const short *)address : *(const unsigned short *)address;
    case 4: return is_signed ? (double)*(const int *)address : (double)*(const unsigned *)address;
    // The IDL's long has 32 bits, whatever C's has.
    default: return is_signed ? (double)(int32_t)*(const long *)address : (double)(uint32_t)*(const unsigned long *)address;
  }
}

static void set_integer(const Type *type, void *address, long long value) {
  switch (type->size) {
    case 1: *(unsigned char *)address = (unsigned char)value; break;
    case 2: *(unsigned short *)address = (unsigned short)value; break;
    case 4: *(unsigned *)address = (unsigned)value; break;
    default: *(unsigned long *)address = (unsigned long)value;
  }
}

// The fields that a struct, an optional or a union has in use.
static const Field *fields_in_use(const Type *type, const void *address, int *count) {
  int first = type->layout == STRUCT ? 0 : *(const int *)address;
  *count = type->layout == STRUCT ? type->count : type->layout == OPTIONAL ? first != 0 : first >= 0 && first < type->count;
  return type->fields + (type->layout == UNION && *count ? first : 0);
}

static void put_handle(Writer *writer, const Type *type, Handle *handle) {
  if (handle && !writer->code) writer->code = handle_check(handle, type->count);
  if (writer->code) return;
  if (handle && handle->callback && !writer->is_counted) handle->callback->has_escaped = true;
  int32_t id = handle ? handle->id : 0;
  reserve(writer, 1)->handle.id = id;
}

static void put(Writer *writer, const Type *type, const void *address, int depth) {
  if (depth > DEEPEST_VALUE) writer->code = host_fail(BAD_ARGUMENT_ERR, "RangeError", "A value is nested too deeply");
  if (writer->code) return;
  switch (type->layout) {
    case SIGNED:
    case UNSIGNED: put_number(writer, integer_at(type, address)); break;
    case WIDE: reserve(writer, 1)->wide = *(const long long *)address; break;
    case REAL: put_number(writer, type->size == sizeof(float) ? *(const float *)address : *(const double *)address); break;
    case HANDLE: put_handle(writer, type, *(Handle *const *)address); break;
    case STRING: {
      const String *string = *(String *const *)address;
      if (string && string->str) put_bytes(writer, string->str, strlen(string->str));
      else put_number(writer, -1);
      break;
    }
    case POINTER: {
      const void *target = *(void *const *)address;
      put_number(writer, target != NULL);
      if (target) put(writer, type->fields->type, target, depth + 1);
      break;
    }
    case BYTES:
    case LIST: {
      List list;
      memcpy(&list, address, sizeof list);
      if (list.length && !list.items) writer->code = host_fail(NULL_POINTER_ERR, "TypeError", "A list has a length, but no items");
      else if (type->layout == BYTES) put_bytes(writer, list.items, list.length);
      else put_number(writer, (double)list.length);
      for (size_t index = 0; type->layout == LIST && index < list.length && !writer->code; index++)
        put(writer, type->fields->type, list.items + index * type->fields->type->size, depth + 1);
      break;
    }
    default: {
      int count;
      const Field *fields = fields_in_use(type, address, &count);
      if (type->layout != STRUCT) put_number(writer, *(const int *)address);
      for (int index = 0; index < count; index++) put(writer, fields[index].type, (const char *)address + fields[index].offset, depth);
    }
  }
}

// The value is zero beforehand. `at` moves past what is read.
static void take(size_t *at, const Type *type, void *address) {
  Slot slot = type->layout == STRUCT ? (Slot){0} : slots[(*at)++];
  switch (type->layout) {
    case SIGNED:
    case UNSIGNED: set_integer(type, address, (long long)slot.number); break;
    case WIDE: *(long long *)address = slot.wide; break;
    case REAL:
      if (type->size == sizeof(float)) *(float *)address = (float)slot.number;
      else *(double *)address = slot.number;
      break;
    case HANDLE: *(Handle **)address = slot.handle.id ? handle_acquire(slot.handle.id, slot.handle.kind) : NULL; break;
    case STRING:
      if (slot.number < 0) break;
      *(String **)address = string_of((const char *)(slots + *at), (size_t)slot.number);
      *at += (size_t)slot.number / 8 + 1;
      break;
    case POINTER: {
      const Type *target = type->fields->type;
      if (slot.number != 0) take(at, target, *(void **)address = memset(host_allocate(target->size), 0, target->size));
      break;
    }
    case BYTES:
    case LIST: {
      size_t length = (size_t)slot.number, size = type->layout == BYTES ? 1 : type->fields->type->size;
      // The byte after the end makes a C string of bytes.
      List list = {length, memset(host_allocate(length * size + 1), 0, length * size + 1)};
      memcpy(address, &list, sizeof list);
      if (type->layout == BYTES) {
        memcpy(list.items, slots + *at, length);
        *at += length / 8 + 1;
      }
      for (size_t index = 0; type->layout == LIST && index < length; index++) take(at, type->fields->type, list.items + index * size);
      break;
    }
    default: {
      int count;
      if (type->layout != STRUCT) *(int *)address = (int)slot.number;
      const Field *fields = fields_in_use(type, address, &count);
      for (int index = 0; index < count; index++) take(at, fields[index].type, (char *)address + fields[index].offset);
    }
  }
}

void host_free(const Type *type, void *address) {
  switch (type->layout) {
    case STRING: PUBLIC(str_unref)(*(String **)address); break;
    case HANDLE:
      if (*(void **)address) host_unref(*(void **)address, 0, NULL);
      break;
    case POINTER:
      if (*(void **)address) host_free(type->fields->type, *(void **)address);
      free(*(void **)address);
      break;
    case BYTES:
    case LIST: {
      List list;
      memcpy(&list, address, sizeof list);
      for (size_t index = 0; type->layout == LIST && index < list.length; index++)
        host_free(type->fields->type, list.items + index * type->fields->type->size);
      free(list.items);
      break;
    }
    case STRUCT:
    case UNION: {
      int count;
      const Field *fields = fields_in_use(type, address, &count);
      for (int index = 0; index < count; index++) host_free(fields[index].type, (char *)address + fields[index].offset);
      break;
    }
    default: break;
  }
}

static void take_value(size_t *at, const Value *value) {
  take(at, value->type, memset(value->address, 0, value->type->size));
}

static Exception send(const Value *values, int count) {
  Writer writer = {(size_t)control.base, 0, false};
  for (const Value *value = values; value < values + count && !writer.code; value++) {
    if (!value->address) return host_fail(NULL_POINTER_ERR, "TypeError", "An out argument is null");
    if (value->direction == SELF && !*(void **)value->address) return handle_check(NULL, value->type->count);
    writer.is_counted = value->direction == COUNTED || value->direction == SELF;
    if (value->direction != OUT) put(&writer, value->type, value->address, 0);
  }
  return writer.code;
}

void host_call(int function, const Value *values, int count, Exception *exc) {
  host_lock();
  handles_sweep();
  const char *failure = engine_start();
  Exception code = failure ? host_fail(UNEXPECTED_ERR, "Error", failure) : 0;
  if (!code) code = send(values, count);
  if (!code) code = run(function);
  size_t at = (size_t)control.base;
  for (const Value *value = values; value < values + count; value++) {
    if (!code && value->direction >= INOUT) take_value(&at, value);
    else if (value->direction == OUT && value->address) memset(value->address, 0, value->type->size);
  }
  host_unlock();
  if (exc) *exc = code;
}

void host_receive(const Value *values, int count) {
  size_t at = (size_t)control.base;
  for (const Value *value = values; value < values + count; value++)
    if (value->direction == IN) take_value(&at, value);
}

// The engine reads the reply at once, as it may name what is freed here.
void host_reply(const Value *values, int count, Exception code) {
  Writer writer = {(size_t)control.base, code, false};
  const Value *result = count > 0 && values[count - 1].direction == OUT ? &values[count - 1] : NULL;
  if (result) put(&writer, result->type, result->address, 0);
  control.code = (int32_t)writer.code;
  engine_run(REPLY);
  for (const Value *value = values; value < values + count; value++)
    if (value != result || value->type->layout != POINTER) host_free(value->type, value->address);
}

void host_run_callback(int32_t id, int operation) {
  Handle *handle = handle_acquire(id, handle_at(id)->kind);
  // This stands unless a call in the callback fails.
  host_fail(0, "Error", "A callback failed");
  if (handle->callback) handle->callback->run(handle, operation, handle->callback->functions[operation]);
  handle_release(handle);
}
