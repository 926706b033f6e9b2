/* A tour of gdome2. tour.ts does the same line by line, and both must print the same text. */
#include <stdio.h>
#include <gdome.h>
#include <gdome-events.h>

static GdomeException exc;
static GdomeDOMImplementation *di;

/* Strings made by S() live until the tour ends. */
static GdomeDOMString *pool[256];
static int pooled;

static GdomeDOMString *S(const char *text) {
  return pool[pooled++] = gdome_str_mkref(text);
}

static void show(const char *label, GdomeDOMString *value) {
  printf("%s: %s\n", label, value ? value->str : "(null)");
  if (value) gdome_str_unref(value);
}

static void count(const char *label, long value) {
  printf("%s: %ld\n", label, value);
}

static void failure(const char *label, void *result) {
  printf("%s: %s, type %u, code %u\n", label, result ? "a result" : "null",
         GDOME_EXCEPTION_TYPE(exc), GDOME_EXCEPTION_CODE(exc));
  exc = 0;
}

static void drop(void *node) {
  gdome_n_unref(node, &exc);
}

static void save(GdomeDocument *doc, GdomeSavingCode mode) {
  char *mem;
  gdome_di_saveDocToMemoryEnc(di, doc, &mem, "UTF-8", mode, &exc);
  printf("%s", mem);
  g_free(mem);
}

static void outline(GdomeNode *node, int depth) {
  GdomeDOMString *name = gdome_n_nodeName(node, &exc);
  int type = gdome_n_nodeType(node, &exc);
  printf("%*s%d ", depth * 2, "", type);
  show(name->str, gdome_n_nodeValue(node, &exc));
  gdome_str_unref(name);
  if (type != GDOME_ELEMENT_NODE) return;
  GdomeNode *child = gdome_n_firstChild(node, &exc);
  while (child) {
    GdomeNode *next = gdome_n_nextSibling(child, &exc);
    outline(child, depth + 1);
    drop(child);
    child = next;
  }
}

static GdomeElement *add(GdomeDocument *doc, GdomeElement *parent, const char *name) {
  GdomeElement *element = gdome_doc_createElement(doc, S(name), &exc);
  drop(gdome_el_appendChild(parent, GDOME_N(element), &exc));
  return element;
}

static void strings(void) {
  puts("== strings");
  show("concat", gdome_str_concat(S("lib"), S("rary")));
  count("length", gdome_str_length(S("library")));
  printf("charAt: %c\n", gdome_str_charAt(S("library"), 2));
  count("equal", gdome_str_equal(S("a"), S("A")));
  count("equalIgnoreCase", gdome_str_equalIgnoreCase(S("a"), S("A")));
  count("startsWith", gdome_str_startsWith(S("library"), S("lib")));
  count("endsWith", gdome_str_endsWith(S("library"), S("lib")));
}

static void building(void) {
  puts("== building");
  GdomeDocument *doc = gdome_di_createDocument(di, NULL, S("menu"), NULL, &exc);
  GdomeElement *menu = gdome_doc_documentElement(doc, &exc);
  GdomeElement *soup = add(doc, menu, "soup");
  GdomeElement *cake = add(doc, menu, "cake");
  gdome_el_setAttribute(soup, S("price"), S("4 < 5"), &exc);
  GdomeText *text = gdome_doc_createTextNode(doc, S("Leek & potato"), &exc);
  drop(gdome_el_appendChild(soup, GDOME_N(text), &exc));
  GdomeComment *comment = gdome_doc_createComment(doc, S("sweet"), &exc);
  drop(gdome_el_insertBefore(menu, GDOME_N(comment), GDOME_N(cake), &exc));
  save(doc, GDOME_SAVE_STANDARD);
  save(doc, GDOME_SAVE_LIBXML_INDENT);

  GdomeNode *first = gdome_el_firstChild(menu, &exc);
  count("one handle", first == GDOME_N(soup));
  count("an element", GDOME_EL(first) != NULL);
  count("a text", gdome_n_query_interface(first, "Text", &exc) != NULL);
  drop(first), drop(comment), drop(text), drop(cake), drop(soup), drop(menu), drop(doc);
}

static void loading(const char *path) {
  puts("== loading");
  int modes[] = {GDOME_LOAD_PARSING, GDOME_LOAD_SUBSTITUTE_ENTITIES};
  for (int i = 0; i < 2; i++) {
    GdomeDocument *doc = gdome_di_createDocFromURI(di, path, modes[i], &exc);
    GdomeElement *root = gdome_doc_documentElement(doc, &exc);
    outline(GDOME_N(root), 0);
    GdomeDocumentType *doctype = gdome_doc_doctype(doc, &exc);
    show("doctype", gdome_dt_name(doctype, &exc));
    GdomeElement *book = gdome_doc_getElementById(doc, S("b1"), &exc);
    GdomeAttr *shelf = gdome_el_getAttributeNodeNS(book, S("urn:example:meta"), S("shelf"), &exc);
    show("prefix", gdome_a_prefix(shelf, &exc));
    show("value", gdome_a_value(shelf, &exc));
    drop(shelf), drop(book), drop(doctype), drop(root), drop(doc);
  }

  GdomeEntitiesTableEntry table[] = {{"sign", "<b>Ann</b>", NULL, NULL}, {NULL, NULL, NULL, NULL}};
  GdomeDocument *doc = gdome_di_createDocFromMemoryWithEntitiesTable(
      di, "<note>&sign;</note>", table, GDOME_LOAD_SUBSTITUTE_ENTITIES, &exc);
  save(doc, GDOME_SAVE_STANDARD);
  drop(doc);
  count("malformed", gdome_di_createDocFromMemory(di, "<a><b></a>", GDOME_LOAD_PARSING, &exc) != NULL);
}

static void editing(void) {
  puts("== editing");
  GdomeDocument *doc = gdome_di_createDocFromMemory(di, "<p k='v'>one two<i/><i/></p>", 0, &exc);
  GdomeElement *p = gdome_doc_documentElement(doc, &exc);
  GdomeText *text = GDOME_T(gdome_el_firstChild(p, &exc));
  gdome_t_appendData(text, S(" four"), &exc);
  gdome_t_insertData(text, 7, S(" three"), &exc);
  gdome_t_replaceData(text, 0, 3, S("ONE"), &exc);
  gdome_t_deleteData(text, 3, 4, &exc);
  show("substring", gdome_t_substringData(text, 4, 5, &exc));
  GdomeText *tail = gdome_t_splitText(text, 3, &exc);
  show("tail", gdome_t_data(tail, &exc));

  GdomeNodeList *italics = gdome_el_getElementsByTagName(p, S("i"), &exc);
  count("italics", gdome_nl_length(italics, &exc));
  GdomeNode *italic = gdome_nl_item(italics, 0, &exc);
  drop(gdome_el_removeChild(p, italic, &exc));
  count("italics", gdome_nl_length(italics, &exc));
  drop(gdome_el_replaceChild(p, italic, GDOME_N(tail), &exc));
  GdomeNode *copy = gdome_el_cloneNode(p, TRUE, &exc);
  drop(gdome_n_appendChild(italic, copy, &exc));
  count("italics", gdome_nl_length(italics, &exc));

  GdomeNamedNodeMap *attributes = gdome_el_attributes(p, &exc);
  drop(gdome_nnm_removeNamedItem(attributes, S("k"), &exc));
  count("attributes", gdome_nnm_length(attributes, &exc));
  save(doc, GDOME_SAVE_STANDARD);
  gdome_nnm_unref(attributes, &exc);
  gdome_nl_unref(italics, &exc);
  drop(copy), drop(italic), drop(tail), drop(text), drop(p), drop(doc);
}

static void errors(void) {
  puts("== errors");
  GdomeDocument *doc = gdome_di_createDocFromMemory(di, "<a k='v'><b/>text</a>", 0, &exc);
  GdomeDocument *other = gdome_di_createDocument(di, NULL, S("other"), NULL, &exc);
  GdomeElement *a = gdome_doc_documentElement(doc, &exc);
  GdomeNode *b = gdome_el_firstChild(a, &exc);
  GdomeNode *text = gdome_el_lastChild(a, &exc);
  GdomeElement *stranger = gdome_doc_createElement(other, S("stranger"), &exc);
  GdomeAttr *k = gdome_el_getAttributeNode(a, S("k"), &exc);
  GdomeEvent *blank = gdome_evnt_mkref();

  failure("offset", gdome_cd_substringData(GDOME_CD(text), 9, 1, &exc));
  failure("ancestor", gdome_n_appendChild(b, GDOME_N(a), &exc));
  failure("other document", gdome_el_appendChild(a, GDOME_N(stranger), &exc));
  failure("not a child", gdome_n_removeChild(b, text, &exc));
  failure("event module", gdome_doc_createEvent(doc, S("WeatherEvents"), &exc));
  failure("attribute in use", gdome_el_setAttributeNode(GDOME_EL(b), k, &exc));
  failure("prefix", gdome_doc_createElementNS(doc, S("urn:x"), S("xml:a"), &exc));
  failure("null", gdome_n_nodeName(NULL, &exc));
  gdome_el_dispatchEvent(a, blank, &exc);
  failure("no event type", NULL);
  save(doc, GDOME_SAVE_STANDARD);
  gdome_evnt_unref(blank, &exc);
  drop(k), drop(stranger), drop(text), drop(b), drop(a), drop(other), drop(doc);
}

static void hear(GdomeEventListener *self, GdomeEvent *event, GdomeException *exc) {
  GdomeNode *target = gdome_evnt_target(event, exc);
  printf("%s, phase %d, ", (char *)gdome_evntl_get_priv(self), gdome_evnt_eventPhase(event, exc));
  GdomeDOMString *type = gdome_evnt_type(event, exc);
  show(type->str, gdome_n_nodeName(target, exc));
  gdome_str_unref(type);
  gdome_n_unref(target, exc);
}

static void compare(GdomeEventListener *self, GdomeEvent *event, GdomeException *exc) {
  show("was", gdome_mevnt_prevValue(GDOME_MEVNT(event), exc));
  show("is", gdome_mevnt_newValue(GDOME_MEVNT(event), exc));
  gdome_evnt_stopPropagation(event, exc);
}

static void farewell(GdomeEventListener *self) {
  printf("%s is released\n", (char *)gdome_evntl_get_priv(self));
}

static void events(void) {
  puts("== events");
  GdomeDocument *doc = gdome_di_createDocFromMemory(di, "<a><b>old</b></a>", 0, &exc);
  GdomeElement *a = gdome_doc_documentElement(doc, &exc);
  GdomeElement *b = GDOME_EL(gdome_el_firstChild(a, &exc));
  GdomeText *text = GDOME_T(gdome_el_firstChild(b, &exc));
  GdomeEventListener *down = gdome_evntl_aux_mkref(hear, "down", farewell);
  GdomeEventListener *up = gdome_evntl_mkref(hear, "up");
  GdomeEventListener *change = gdome_evntl_mkref(compare, NULL);
  GdomeDOMString *inserted = S("DOMNodeInserted");
  GdomeDOMString *modified = S("DOMCharacterDataModified");
  gdome_el_addEventListener(a, inserted, down, TRUE, &exc);
  gdome_el_addEventListener(a, inserted, up, FALSE, &exc);
  gdome_el_addEventListener(a, modified, up, FALSE, &exc);
  gdome_el_addEventListener(b, modified, change, FALSE, &exc);
  gdome_evntl_unref(down, &exc); /* The element still holds it. */

  drop(add(doc, b, "heard"));
  gdome_t_set_data(text, S("new"), &exc);
  gdome_di_disableEvent(di, doc, "DOMNodeInserted", &exc);
  count("enabled", gdome_di_eventIsEnabled(di, doc, "DOMNodeInserted", &exc));
  drop(add(doc, b, "unheard"));
  gdome_di_enableEvent(di, doc, "DOMNodeInserted", &exc);

  GdomeMutationEvent *event = gdome_mevnt_mkref();
  gdome_mevnt_initMutationEvent(event, inserted, TRUE, FALSE, NULL, NULL, NULL, NULL, 0, &exc);
  count("dispatched", gdome_el_dispatchEvent(b, (GdomeEvent *)event, &exc));
  gdome_el_removeEventListener(a, inserted, down, TRUE, &exc);
  gdome_el_subTreeDispatchEvent(b, (GdomeEvent *)event, &exc);

  gdome_el_removeEventListener(a, inserted, up, FALSE, &exc);
  gdome_el_removeEventListener(a, modified, up, FALSE, &exc);
  gdome_el_removeEventListener(b, modified, change, FALSE, &exc);
  gdome_mevnt_unref(event, &exc);
  gdome_evntl_unref(change, &exc);
  gdome_evntl_unref(up, &exc);
  drop(text), drop(b), drop(a), drop(doc);
}

int main(int argc, char **argv) {
  di = gdome_di_mkref();
  strings();
  building();
  loading(argv[1]);
  editing();
  errors();
  events();
  while (pooled) gdome_str_unref(pool[--pooled]);
  gdome_di_unref(di, &exc);
  return 0;
}
