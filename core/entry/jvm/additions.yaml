# What idlsmith-dom.jar has and the DOM's other bindings do not. core.ts and the Java files here implement it.
version: 1
kind: annotation
source: JDK
entries:
  - id: jdk-habits
    summary: These classes do what programs expect of the JDK's DOM beyond the specification.
    edits:
      - { target: Node, change: { annotations: { JavaClass: idlsmith.dom.internal.JdkNode } } }
      - { target: Element, change: { annotations: { JavaClass: idlsmith.dom.internal.JdkElement } } }
      - { target: Document, change: { annotations: { JavaClass: idlsmith.dom.internal.JdkDocument } } }
      - target: DOMImplementation
        change: { annotations: { JavaClass: idlsmith.dom.internal.JdkImplementation } }

  - id: jdk-parsing
    summary: The DocumentBuilder is written over these.
    change:
      add: |
        /** Text, or bytes in an encoding that they declare. */
        typedef (DOMString or Uint8Array) Content;

        /** A general entity, a parameter entity, or the DTD's external subset. */
        enum ExternalKind { "general", "parameter", "subset" };

        /** Gives an external DTD or entity, or null to leave it unread. */
        callback EntityLoader = Content? (DOMString? publicId, DOMString url);

        /** Hears of each reference to an entity that stays unread. */
        callback WarningListener = undefined (DOMString message, long line, long column, DOMString? url);

        dictionary XmlOptions {
          /** Where the document came from. */
          DOMString url;
          /** False makes Level 1 nodes, in whose names a colon means nothing. */
          boolean namespaces = true;
          boolean expandEntityReferences = true;
          /** False drops them. */
          boolean comments = true;
          /** False makes them text. */
          boolean cdataSections = true;
          /** False drops white space where the DTD allows only elements. */
          boolean elementContentWhitespace = true;
          /** False refuses a document that has one. */
          boolean doctype = true;
          /** Without one, nothing external is read. */
          EntityLoader loader;
          /** What the loader is not asked for, and no warning tells of. */
          sequence<ExternalKind> skipped;
          WarningListener onWarning;
        };

        /** The input is not well-formed XML, cannot be decoded, or passes a limit. */
        exception XmlParseError {
          /** The message without the place. */
          DOMString reason;
          long line;
          long column;
          DOMString? url;
        };

        /** Documents without JAXP. */
        namespace documents {
          readonly attribute DOMImplementation implementation;
          Document parseXml(Content content, optional XmlOptions options) raises(XmlParseError);
          HTMLDocument parseHtml(Content content, optional DOMString url);
        };
