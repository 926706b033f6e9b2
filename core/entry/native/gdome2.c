// gdome2's own functions, over the generated ones. Where the two would have one name, that one ends in `_`.
#include <stdlib.h>
#include <string.h>

#include "runtime/host.h"

// A string that lasts to the end of the block.
#define BORROWED(text) ((text) ? &(GdomeDOMString){(char *)(text), 1, NULL} : NULL)

// Whether `self` is a handle of the implementation. Asking for no interface only sets `exc`.
static bool enter(GdomeDOMImplementation *self, GdomeException *exc) {
  gdome_di_query_interface(self, NULL, exc);
  return gdome_cast_di(self) != NULL;
}

GdomeDOMImplementation *gdome_di_mkref(void) { return gdome_compat_implementation(NULL); }

GdomeEvent *gdome_evnt_mkref(void) { return gdome_compat_newEvent(NULL); }

GdomeMutationEvent *gdome_mevnt_mkref(void) { return gdome_compat_newMutationEvent(NULL); }

GdomeXPathEvaluator *gdome_xpeval_mkref(void) { return gdome_compat_newEvaluator(NULL); }

GdomeXPathResult *gdome_xpeval_createResult(GdomeXPathEvaluator *self, GdomeException *exc) {
  gdome_xpeval_query_interface(self, NULL, exc);
  return gdome_cast_xpeval(self) ? gdome_compat_newResult(exc) : NULL;
}

GdomeXPathNSResolver *gdome_xpnsresolv_mkref(GdomeNode *node) { return gdome_compat_newResolver(node, NULL); }

// The caller passes it to gdome_load_options_free.
static GdomeLoadOptions *options_for(const GdomeEntitiesTableEntry table[]) {
  size_t length = 0;
  while (table && table[length].name) length++;
  GdomeSuppliedEntity *items = host_allocate(length * sizeof *items);
  for (size_t at = 0; at < length; at++) {
    items[at] = (GdomeSuppliedEntity){gdome_str_mkref(table[at].name), gdome_str_mkref(table[at].value),
                                      gdome_str_mkref(table[at].publicID), gdome_str_mkref(table[at].systemID)};
  }
  GdomeLoadOptions *options = host_allocate(sizeof *options);
  *options = (GdomeLoadOptions){.entities = host_allocate(sizeof *options->entities)};
  *options->entities = (GdomeSuppliedEntitySequence){length, items};
  return options;
}

GdomeDocument *gdome_di_createDocFromURI(GdomeDOMImplementation *self, const char *uri, unsigned int mode, GdomeException *exc) {
  return gdome_di_createDocFromURIWithEntitiesTable(self, uri, NULL, mode, exc);
}

GdomeDocument *gdome_di_createDocFromMemory(GdomeDOMImplementation *self, const char *buffer, unsigned int mode, GdomeException *exc) {
  return gdome_di_createDocFromMemoryWithEntitiesTable(self, buffer, NULL, mode, exc);
}

GdomeDocument *gdome_di_createDocFromURIWithEntitiesTable(GdomeDOMImplementation *self, const char *uri,
    const GdomeEntitiesTableEntry table[], unsigned int mode, GdomeException *exc) {
  GdomeLoadOptions *options = options_for(table);
  GdomeDocument *doc = enter(self, exc) ? gdome_io_loadFile(BORROWED(uri), mode, options, exc) : NULL;
  gdome_load_options_free(options);
  return doc;
}

GdomeDocument *gdome_di_createDocFromMemoryWithEntitiesTable(GdomeDOMImplementation *self, const char *buffer,
    const GdomeEntitiesTableEntry table[], unsigned int mode, GdomeException *exc) {
  GdomeLoadOptions *options = options_for(table);
  const GdomeBytes *bytes = buffer ? &(GdomeBytes){strlen(buffer), (unsigned char *)buffer} : NULL;
  GdomeDocument *doc = enter(self, exc) ? gdome_io_loadBytes(bytes, mode, options, exc) : NULL;
  gdome_load_options_free(options);
  return doc;
}

void gdome_di_freeDoc(GdomeDOMImplementation *self, GdomeDocument *doc, GdomeException *exc) {
  // Another thread could be given the handle as soon as it is free.
  host_lock();
  if (enter(self, exc)) {
    do gdome_doc_unref(doc, exc);
    while (gdome_cast_doc(doc));
  }
  host_unlock();
}

GdomeBoolean gdome_di_saveDocToFile(GdomeDOMImplementation *self, GdomeDocument *doc, const char *filename,
    GdomeSavingCode mode, GdomeException *exc) {
  return gdome_di_saveDocToFileEnc(self, doc, filename, NULL, mode, exc);
}

GdomeBoolean gdome_di_saveDocToFileEnc(GdomeDOMImplementation *self, GdomeDocument *doc, const char *filename,
    const char *encoding, GdomeSavingCode mode, GdomeException *exc) {
  GdomeException code;
  if (enter(self, &code)) gdome_io_saveFile(doc, BORROWED(filename), BORROWED(encoding), mode, &code);
  if (exc) *exc = code;
  return code == 0;
}

GdomeBoolean gdome_di_saveDocToMemory(GdomeDOMImplementation *self, GdomeDocument *doc, char **mem,
    GdomeSavingCode mode, GdomeException *exc) {
  return gdome_di_saveDocToMemoryEnc(self, doc, mem, NULL, mode, exc);
}

GdomeBoolean gdome_di_saveDocToMemoryEnc(GdomeDOMImplementation *self, GdomeDocument *doc, char **mem,
    const char *encoding, GdomeSavingCode mode, GdomeException *exc) {
  if (!mem && exc) *exc = host_fail(NULL_POINTER_ERR, "TypeError", "The argument mem is null");
  GdomeBytes *bytes = mem && enter(self, exc) ? gdome_io_saveBytes(doc, BORROWED(encoding), mode, exc) : NULL;
  if (!bytes) return FALSE;
  *mem = (char *)bytes->data;
  free(bytes);
  return TRUE;
}

void gdome_di_enableEvent(GdomeDOMImplementation *self, GdomeDocument *doc, const char *name, GdomeException *exc) {
  gdome_di_enableEvent_(self, doc, BORROWED(name), exc);
}

void gdome_di_disableEvent(GdomeDOMImplementation *self, GdomeDocument *doc, const char *name, GdomeException *exc) {
  gdome_di_disableEvent_(self, doc, BORROWED(name), exc);
}

GdomeBoolean gdome_di_eventIsEnabled(GdomeDOMImplementation *self, GdomeDocument *doc, const char *name, GdomeException *exc) {
  return gdome_di_eventIsEnabled_(self, doc, BORROWED(name), exc);
}

static unsigned short swapped(unsigned short change) {
  return change == GDOME_ADDITION ? GDOME_MODIFICATION : change == GDOME_MODIFICATION ? GDOME_ADDITION : change;
}

unsigned short gdome_mevnt_attrChange(GdomeMutationEvent *self, GdomeException *exc) {
  return swapped(gdome_mevnt_attrChange_(self, exc));
}

void gdome_mevnt_initMutationEvent(GdomeMutationEvent *self, GdomeDOMString *type, GdomeBoolean canBubble,
    GdomeBoolean cancelable, GdomeNode *relatedNode, GdomeDOMString *prevValue, GdomeDOMString *newValue,
    GdomeDOMString *attrName, unsigned short attrChange, GdomeException *exc) {
  gdome_mevnt_initMutationEvent_(self, type, canBubble, cancelable, relatedNode, prevValue, newValue, attrName, swapped(attrChange), exc);
}

GdomeNode *gdome_xpresult_singleNodeValue(GdomeXPathResult *self, GdomeException *exc) { return gdome_compat_firstNode(self, exc); }

GdomeNode *gdome_xpresult_iterateNext(GdomeXPathResult *self, GdomeException *exc) { return gdome_compat_nextNode(self, exc); }

struct _xmlNode *gdome_xml_n_get_xmlNode(GdomeNode *node) {
  // Aligned as a pointer would be, for the hash tables that drop the low bits.
  return (struct _xmlNode *)(uintptr_t)(gdome_compat_identityOf(node, NULL) * 16);
}
