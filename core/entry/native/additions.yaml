# What libgdome has and the DOM's other bindings do not. core.ts implements it.
version: 1
kind: annotation
source: gdome2
entries:
  - id: gdome2-time-stamp
    target: DOMTimeStamp
    change: { type: long long }

  - id: gdome2-io
    summary: The gdome_di_ functions that load and save are written over these, which can do more.
    change:
      add: |
        /** A general entity that counts as declared when the document does not declare it. */
        dictionary SuppliedEntity {
          required DOMString name;
          DOMString value;
          DOMString publicId;
          DOMString systemId;
        };

        dictionary LoadOptions {
          /** False makes Level 1 nodes, in whose names a colon means nothing. */
          boolean namespaces = true;
          /** Reads the external DTDs and entities that are local files. */
          boolean externalEntities = false;
          sequence<SuppliedEntity> entities;
        };

        /** A `uri` is a path or a `file:` URL, and a `mode` is one of GDOME_LOAD_ or GDOME_SAVE_. */
        namespace io {
          /** Parses an XML file. */
          Document loadFile(DOMString uri, unsigned long mode, optional LoadOptions options);
          /** Parses XML in any encoding. */
          Document loadBytes(Uint8Array bytes, unsigned long mode, optional LoadOptions options);
          /** Parses an HTML file. */
          HTMLDocument loadHtmlFile(DOMString uri);
          /** Parses HTML in any encoding. */
          HTMLDocument loadHtmlBytes(Uint8Array bytes);
          /** Replaces a file, all at once. Without an encoding it has the document's own, or else UTF-8. */
          undefined saveFile(Document doc, DOMString uri, DOMString? encoding, unsigned long mode);
          /** What `saveFile` would write. */
          Uint8Array saveBytes(Document doc, DOMString? encoding, unsigned long mode);
        };

  - id: gdome2-compat
    summary: The rest of gdome2's own functions are written over these.
    change:
      add: |
        /** These serve the functions of gdome2.h. Call those. */
        namespace compat {
          DOMImplementation implementation();
          Event newEvent();
          MutationEvent newMutationEvent();
          XPathEvaluator newEvaluator();
          XPathResult newResult();
          XPathNSResolver newResolver(Node node);
          unsigned long long identityOf(Node node);
          Node? firstNode(XPathResult result);
          Node? nextNode(XPathResult result);
        };
