// gdome JOB FILE: prints the milliseconds of each round, and an answer. One binary runs on either libgdome.
#define _GNU_SOURCE
#include <gdome.h>
#include <stdio.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

enum { ROUNDS = 8, CALLS = 50000 };

static GdomeException exc;
static GdomeDOMImplementation *di;
static GdomeNode *root;
static char *text;
static FILE *requests, *replies;

static long walk(GdomeNode *parent) {
  long total = 0;
  for (GdomeNode *next, *node = gdome_n_firstChild(parent, &exc); node; node = next) {
    unsigned short type = gdome_n_nodeType(node, &exc);
    if (type == GDOME_ELEMENT_NODE) total += 1 + walk(node);
    if (type == GDOME_TEXT_NODE) {
      GdomeDOMString *data = gdome_t_data((GdomeText *)node, &exc);
      total += (long)strlen(data->str);
      gdome_str_unref(data);
    }
    next = gdome_n_nextSibling(node, &exc);
    gdome_n_unref(node, &exc);
  }
  return total;
}

// Freeing is part of the round, as collecting is for a DOM that does not free.
static long parse(int walks) {
  GdomeDocument *doc = gdome_di_createDocFromMemory(di, text, GDOME_LOAD_PARSING, &exc);
  long answer = walks ? walk((GdomeNode *)doc) : gdome_doc_hasChildNodes(doc, &exc);
  gdome_doc_unref(doc, &exc);
  return answer;
}

static long call(void) {
  long total = 0;
  for (int index = 0; index < CALLS; index++) total += gdome_n_nodeType(root, &exc);
  return total;
}

static long ask_child(void) {
  long total = 0;
  for (int index = 0, result; index < CALLS; index++) {
    char line[64];
    fputs("{\"object\":0,\"get\":\"nodeType\"}\n", requests);
    fflush(requests);
    if (fgets(line, sizeof line, replies) && sscanf(line, "{\"result\":%d", &result) == 1) total += result;
  }
  return total;
}

static void start_child(char **command) {
  int down[2], up[2];
  if (pipe(down) != 0 || pipe(up) != 0) _exit(1);
  if (fork() == 0) {
    dup2(down[0], 0);
    dup2(up[1], 1);
    close(down[1]);
    _exit(execv(command[0], command));
  }
  requests = fdopen(down[1], "w");
  replies = fdopen(up[0], "r");
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return (double)time.tv_sec * 1e3 + (double)time.tv_nsec / 1e6;
}

int main(int count, char **args) {
  const char *job = args[1];
  di = gdome_di_mkref();
  root = (GdomeNode *)gdome_doc_documentElement(gdome_di_createDocFromMemory(di, "<a/>", 0, &exc), &exc);
  if (strcmp(job, "start") == 0) return gdome_n_nodeType(root, &exc) != GDOME_ELEMENT_NODE;
  if (strcmp(job, "child") == 0) start_child(args + 2);
  else if (count > 2 && !g_file_get_contents(args[2], &text, NULL, NULL)) return 1;

  long answer = 0;
  for (int round = 0; round < ROUNDS; round++) {
    double start = now();
    answer = text ? parse(strcmp(job, "walk") == 0) : requests ? ask_child() : call();
    printf("%f ", now() - start);
  }
  printf("%ld\n", answer);
  return 0;
}
