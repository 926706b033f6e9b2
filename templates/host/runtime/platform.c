// What the engine lacks and the host supplies: the console, text encodings and whole files.
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <iconv.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "engine.h"

static char *bytes_of(JSContextRef context, JSValueRef array, size_t *length) {
  JSObjectRef view = (JSObjectRef)array;
  *length = JSObjectGetTypedArrayByteLength(context, view, NULL);
  // The pointer is to the start of the view's buffer.
  char *buffer = JSObjectGetTypedArrayBytesPtr(context, view, NULL);
  return *length ? buffer + JSObjectGetTypedArrayByteOffset(context, view, NULL) : "";
}

static JSValueRef pair_of(JSContextRef context, JSValueRef first, JSValueRef second) {
  return JSObjectMakeArray(context, 2, (JSValueRef[]){first, second}, NULL);
}

NATIVE(print) {
  size_t length;
  const char *bytes = bytes_of(context, args[0], &length);
  FILE *stream = JSValueToBoolean(context, args[1]) ? stderr : stdout;
  fwrite(bytes, 1, length, stream);
  // The caller's language may have a buffer of its own.
  fflush(stream);
  return JSValueMakeUndefined(context);
}

// The engine keeps such text in one byte a character, if it gets it as a C string.
static JSValueRef as_ascii(JSContextRef context, const char *bytes, size_t length) {
  unsigned char others = 0;
  for (size_t at = 0; at < length; at++) others |= (unsigned char)bytes[at];
  if (others >= 0x80 || memchr(bytes, 0, length)) return NULL;
  char *copy = memcpy(host_allocate(length + 1), bytes, length);
  copy[length] = '\0';
  JSValueRef text = engine_string(context, copy);
  free(copy);
  return text;
}

// Gives the text as far as it is well-formed, and the number of bytes left over: negative if they only end too soon.
// For an unknown encoding it gives null.
NATIVE(decode) {
  size_t length;
  char *bytes = bytes_of(context, args[0], &length), *encoding = engine_text(context, args[1]);
  JSValueRef text = strcmp(encoding, "utf-8") == 0 ? as_ascii(context, bytes, length) : NULL;
  iconv_t converter = text ? NULL : iconv_open(__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? "UTF-16BE" : "UTF-16LE", encoding);
  free(encoding);
  if (text) return pair_of(context, text, JSValueMakeNumber(context, 0));
  if (converter == (iconv_t)-1) return JSValueMakeNull(context);

  size_t size = 4 * length + 8, room = size;
  char *units = host_allocate(size), *end = units;
  bool ends_too_soon = iconv(converter, &bytes, &length, &end, &room) == (size_t)-1 && errno == EINVAL;
  iconv_close(converter);
  JSStringRef string = JSStringCreateWithCharacters((JSChar *)units, (size - room) / sizeof(JSChar));
  text = JSValueMakeString(context, string);
  JSStringRelease(string);
  free(units);
  return pair_of(context, text, JSValueMakeNumber(context, ends_too_soon ? -(double)length : (double)length));
}

// A failure is given as its name and its message.
static JSValueRef failure_of(JSContextRef context, int number) {
  const char *name = strerrorname_np(number);
  return pair_of(context, engine_string(context, name ? name : "EIO"), engine_string(context, strerror(number)));
}

static void free_bytes(void *bytes, void *unused __attribute__((unused))) { free(bytes); }

NATIVE(read_file) {
  char *path = engine_text(context, args[0]);
  FILE *file = fopen(path, "rbe");
  int failure = errno;
  free(path);
  if (!file) return failure_of(context, failure);

  // A pipe tells no size, and a device may never end.
  struct stat status;
  size_t size = fstat(fileno(file), &status) == 0 && status.st_size > 0 ? (size_t)status.st_size + 1 : 4096, length = 0;
  char *bytes = NULL;
  for (failure = 0; !failure && !feof(file); size *= 2) {
    char *larger = size <= INT32_MAX ? realloc(bytes, size) : NULL;
    if (larger) length += fread((bytes = larger) + length, 1, size - length, file);
    failure = !larger ? EFBIG : ferror(file) ? errno : 0;
  }
  fclose(file);
  if (!failure) return JSObjectMakeTypedArrayWithBytesNoCopy(context, kJSTypedArrayTypeUint8Array, bytes, length, free_bytes, NULL, NULL);
  free(bytes);
  return failure_of(context, failure);
}

// Closes the file, and gives 0 or the number of the failure.
static int write_all(int file, const char *bytes, size_t length, bool syncs) {
  int failure = file < 0 ? errno : 0;
  while (!failure && length > 0) {
    ssize_t written = write(file, bytes, length);
    if (written < 0 && errno != EINTR) failure = errno;
    if (written > 0) bytes += written, length -= (size_t)written;
  }
  if (!failure && syncs && fsync(file) != 0) failure = errno;
  if (file >= 0 && close(file) != 0 && !failure) failure = errno;
  return failure;
}

// Whatever happens, the file holds either its old content or all of the new.
static int replace_file(const char *path, const char *bytes, size_t length) {
  struct stat old;
  bool exists = lstat(path, &old) == 0;
  // A device, a pipe, or a link to a file that is yet to be made.
  if (exists && !S_ISREG(old.st_mode)) return write_all(open(path, O_WRONLY | O_CREAT | O_CLOEXEC, 0666), bytes, length, false);
  if (exists && access(path, W_OK) != 0) return errno;

  char *temporary;
  if (asprintf(&temporary, "%s.%ld.tmp", path, (long)getpid()) < 0) return ENOMEM;
  int file = open(temporary, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, exists ? 0600 : 0666);
  if (file >= 0 && exists) {
    // Only a privileged process may give a file away. Otherwise it has the owner that a new one would.
    int ignored __attribute__((unused)) = fchown(file, old.st_uid, old.st_gid);
    fchmod(file, old.st_mode & 07777);
  }
  int failure = write_all(file, bytes, length, true);
  if (!failure && rename(temporary, path) != 0) failure = errno;
  if (failure && file >= 0) unlink(temporary);
  free(temporary);
  return failure;
}

NATIVE(write_file) {
  size_t length;
  const char *bytes = bytes_of(context, args[1], &length);
  char *path = engine_text(context, args[0]), *real = realpath(path, NULL);
  int failure = replace_file(real ? real : path, bytes, length);
  free(path);
  free(real);
  return failure ? failure_of(context, failure) : JSValueMakeNull(context);
}

void platform_install(JSContextRef context, JSObjectRef host) {
  engine_define_function(context, host, "print", print);
  engine_define_function(context, host, "decode", decode);
  engine_define_function(context, host, "readFile", read_file);
  engine_define_function(context, host, "writeFile", write_file);
}
