// Counted UTF-8 strings. They never enter the engine, so they need no lock.
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

#include "host.h"

static atomic_long live;

static void unref_borrowed(String *self) {
  if (__atomic_sub_fetch(&self->refcnt, 1, __ATOMIC_ACQ_REL) > 0) return;
  free(self);
  live--;
}

static void unref_owned(String *self) {
  if (__atomic_sub_fetch(&self->refcnt, 1, __ATOMIC_ACQ_REL) > 0) return;
  free(self->str);
  free(self);
  live--;
}

static String *make(char *text, size_t room, void (*unref)(String *)) {
  String *self = host_allocate(sizeof *self + room);
  *self = (String){text ? text : (char *)(self + 1), 1, unref};
  live++;
  return self;
}

String *string_of(const char *text, size_t length) {
  String *self = make(NULL, length + 1, unref_borrowed);
  memcpy(self->str, text, length);
  self->str[length] = '\0';
  return self;
}

long PUBLIC(live_strings)(void) { return live; }

String *PUBLIC(str_mkref)(const char *text) { return text ? make((char *)text, 0, unref_borrowed) : NULL; }

String *PUBLIC(str_mkref_own)(char *text) { return text ? make(text, 0, unref_owned) : NULL; }

String *PUBLIC(str_mkref_dup)(const char *text) { return text ? string_of(text, strlen(text)) : NULL; }

void PUBLIC(str_ref)(String *self) {
  if (self) __atomic_add_fetch(&self->refcnt, 1, __ATOMIC_RELAXED);
}

void PUBLIC(str_unref)(String *self) {
  if (self) self->unref(self);
}

int PUBLIC(str_length)(String *self) { return self ? (int)strlen(self->str) : 0; }

Boolean PUBLIC(str_isEmpty)(String *self) { return self && self->str[0] == '\0'; }

char PUBLIC(str_charAt)(String *self, int index) {
  return index >= 0 && index < PUBLIC(str_length)(self) ? self->str[index] : '\0';
}

Boolean PUBLIC(str_equal)(String *self, String *other) {
  return self && other ? strcmp(self->str, other->str) == 0 : self == other;
}

// Unlike tolower, it is the same in every locale.
static char lowered(char letter) { return letter >= 'A' && letter <= 'Z' ? (char)(letter - 'A' + 'a') : letter; }

Boolean PUBLIC(str_equalIgnoreCase)(String *self, String *other) {
  if (!self || !other) return self == other;
  size_t at = 0;
  while (self->str[at] && lowered(self->str[at]) == lowered(other->str[at])) at++;
  return self->str[at] == other->str[at];
}

Boolean PUBLIC(str_startsWith)(String *self, String *start) {
  return self && start && strncmp(self->str, start->str, strlen(start->str)) == 0;
}

Boolean PUBLIC(str_endsWith)(String *self, String *end) {
  if (!self || !end) return 0;
  size_t length = strlen(self->str), end_length = strlen(end->str);
  return length >= end_length && strcmp(self->str + length - end_length, end->str) == 0;
}

String *PUBLIC(str_concat)(String *self, String *other) {
  if (!self || !other) return NULL;
  size_t length = strlen(self->str), other_length = strlen(other->str);
  String *joined = make(NULL, length + other_length + 1, unref_borrowed);
  memcpy(joined->str, self->str, length);
  memcpy(joined->str + length, other->str, other_length + 1);
  return joined;
}
