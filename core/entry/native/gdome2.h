// The part of gdome2 0.8.1's API that no IDL describes. gdome.h ends by including it.
#ifndef GDOME2_H
#define GDOME2_H

// Programs for gdome2 get GLib's types and g_free from its header.
#include <glib.h>

G_BEGIN_DECLS

typedef enum { GDOME_CORE_EXCEPTION = 0, GDOME_EVENT_EXCEPTION = 1 << 16, GDOME_XPATH_EXCEPTION = 2 << 16 } GdomeExceptionType;
typedef enum { GDOME_EXCEPTION_TYPE_MASK = 0xff0000, GDOME_EXCEPTION_CODE_MASK = 0xffff } GdomeExceptionMasks;
typedef enum { GDOME_READONLY_NODE, GDOME_READWRITE_NODE } GdomeAccessType;
typedef enum { GDOME_BASE_EVENT = 1, GDOME_MUTATION_EVENT } GdomeEventType;
typedef enum { GDOME_SAVE_STANDARD, GDOME_SAVE_LIBXML_INDENT } GdomeSavingCode;
typedef enum {
  GDOME_LOAD_PARSING = 0,
  /** This mode and the next store GDOME_NOT_SUPPORTED_ERR. */
  GDOME_LOAD_VALIDATING = 1,
  GDOME_LOAD_RECOVERING = 2,
  GDOME_LOAD_SUBSTITUTE_ENTITIES = 4,
  GDOME_LOAD_COMPLETE_ATTRS = 8
} GdomeLoadingCode;

/** The values of these are among the macros of gdome.h. */
typedef unsigned int GdomeExceptionCode, GdomeEventExceptionCode, GdomeXPathExceptionCode, GdomeNodeType,
    GdomePhaseType, GdomeAttrChangeType, GdomeXPathResultType;

#define GDOME_EXCEPTION_TYPE(code) ((code) & GDOME_EXCEPTION_TYPE_MASK)
#define GDOME_EXCEPTION_CODE(code) ((code) & GDOME_EXCEPTION_CODE_MASK)
#define GDOME_XMLNS_NAMESPACE ((const unsigned char *)"http://www.w3.org/2000/xmlns/")

/** A table of these ends with one whose name is NULL. */
typedef struct _GdomeEntitiesTableEntry {
  char *name, *value, *publicID, *systemID;
} GdomeEntitiesTableEntry;

GdomeDOMImplementation *gdome_di_mkref(void);
GdomeEvent *gdome_evnt_mkref(void);
GdomeMutationEvent *gdome_mevnt_mkref(void);
GdomeXPathEvaluator *gdome_xpeval_mkref(void);
GdomeXPathResult *gdome_xpeval_createResult(GdomeXPathEvaluator *self, GdomeException *exc);
/** For the prefixes at a node. gdome_xpnsresolv_aux_mkref makes one that calls a function. */
GdomeXPathNSResolver *gdome_xpnsresolv_mkref(GdomeNode *node);

GdomeDocument *gdome_di_createDocFromURI(GdomeDOMImplementation *self, const char *uri, unsigned int mode, GdomeException *exc);
GdomeDocument *gdome_di_createDocFromMemory(GdomeDOMImplementation *self, const char *buffer, unsigned int mode, GdomeException *exc);
GdomeDocument *gdome_di_createDocFromURIWithEntitiesTable(GdomeDOMImplementation *self, const char *uri,
    const GdomeEntitiesTableEntry table[], unsigned int mode, GdomeException *exc);
GdomeDocument *gdome_di_createDocFromMemoryWithEntitiesTable(GdomeDOMImplementation *self, const char *buffer,
    const GdomeEntitiesTableEntry table[], unsigned int mode, GdomeException *exc);
/** Releases the document's handle, however many references it has. */
void gdome_di_freeDoc(GdomeDOMImplementation *self, GdomeDocument *doc, GdomeException *exc);

GdomeBoolean gdome_di_saveDocToFile(GdomeDOMImplementation *self, GdomeDocument *doc, const char *filename,
    GdomeSavingCode mode, GdomeException *exc);
GdomeBoolean gdome_di_saveDocToFileEnc(GdomeDOMImplementation *self, GdomeDocument *doc, const char *filename,
    const char *encoding, GdomeSavingCode mode, GdomeException *exc);
/** *mem is yours, to pass to g_free. */
GdomeBoolean gdome_di_saveDocToMemory(GdomeDOMImplementation *self, GdomeDocument *doc, char **mem,
    GdomeSavingCode mode, GdomeException *exc);
GdomeBoolean gdome_di_saveDocToMemoryEnc(GdomeDOMImplementation *self, GdomeDocument *doc, char **mem,
    const char *encoding, GdomeSavingCode mode, GdomeException *exc);

/** These take a plain string. */
void gdome_di_enableEvent(GdomeDOMImplementation *self, GdomeDocument *doc, const char *name, GdomeException *exc);
void gdome_di_disableEvent(GdomeDOMImplementation *self, GdomeDocument *doc, const char *name, GdomeException *exc);
GdomeBoolean gdome_di_eventIsEnabled(GdomeDOMImplementation *self, GdomeDocument *doc, const char *name, GdomeException *exc);

/** These have gdome2's values of GDOME_ADDITION and GDOME_MODIFICATION. */
unsigned short gdome_mevnt_attrChange(GdomeMutationEvent *self, GdomeException *exc);
void gdome_mevnt_initMutationEvent(GdomeMutationEvent *self, GdomeDOMString *type, GdomeBoolean canBubble,
    GdomeBoolean cancelable, GdomeNode *relatedNode, GdomeDOMString *prevValue, GdomeDOMString *newValue,
    GdomeDOMString *attrName, unsigned short attrChange, GdomeException *exc);

/** These take any result that has nodes. Once either has been called, the document may change. */
GdomeNode *gdome_xpresult_singleNodeValue(GdomeXPathResult *self, GdomeException *exc);
GdomeNode *gdome_xpresult_iterateNext(GdomeXPathResult *self, GdomeException *exc);

/** A value that no other node ever has. There is no libxml2 tree, so it must not be followed. */
struct _xmlNode *gdome_xml_n_get_xmlNode(GdomeNode *node);

G_END_DECLS

#endif
