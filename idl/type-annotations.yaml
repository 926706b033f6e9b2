# Closer types for TypeScript. They change nothing at run time. Apply it after the other sheets.
version: 1
kind: annotation
source: idlsmith
entries:
  - id: lists-of-nodes
    summary: A list's type can say what kind of node it holds.
    target: [NodeList, NamedNodeMap, HTMLCollection]
    change: { annotations: { ItemType: Node } }

  - id: lists-of-elements
    target:
      - Document.getElementsByTagName
      - Document.getElementsByTagNameNS
      - Document.getElementsByClassName
      - Element.getElementsByTagName
      - Element.getElementsByTagNameNS
      - Element.getElementsByClassName
      - ParentNode.children
      - ParentNode.querySelectorAll
      - HTMLDocument.getElementsByName
    change: { annotations: { Items: Element } }

  - id: lists-of-declarations
    edits:
      - { target: [Node.attributes, Element.attributes], change: { annotations: { Items: Attr } } }
      - { target: DocumentType.entities, change: { annotations: { Items: Entity } } }
      - { target: DocumentType.notations, change: { annotations: { Items: Notation } } }

  - id: lists-of-html-elements
    edits:
      - target: [HTMLDocument.applets, HTMLDocument.links, HTMLFormElement.elements]
        change: { annotations: { Items: HTMLElement } }
      - { target: HTMLDocument.images, change: { annotations: { Items: HTMLImageElement } } }
      - { target: HTMLDocument.forms, change: { annotations: { Items: HTMLFormElement } } }
      - { target: HTMLDocument.anchors, change: { annotations: { Items: HTMLAnchorElement } } }
      - { target: HTMLSelectElement.options, change: { annotations: { Items: HTMLOptionElement } } }
      - { target: HTMLMapElement.areas, change: { annotations: { Items: HTMLAreaElement } } }
      - { target: HTMLTableElement.tBodies, change: { annotations: { Items: HTMLTableSectionElement } } }
      - { target: HTMLTableRowElement.cells, change: { annotations: { Items: HTMLTableCellElement } } }
      - target: [HTMLTableElement.rows, HTMLTableSectionElement.rows]
        change: { annotations: { Items: HTMLTableRowElement } }

  - id: results-like-arguments
    summary: These give back the node that went in, or a copy of it.
    edits:
      - { target: [Node.appendChild, Node.insertBefore], change: { annotations: { SameType: newChild } } }
      - { target: [Node.removeChild, Node.replaceChild], change: { annotations: { SameType: oldChild } } }
      - { target: Document.importNode, change: { annotations: { SameType: importedNode } } }
      - { target: Document.adoptNode, change: { annotations: { SameType: source } } }
      - { target: Node.cloneNode, change: { annotations: { SameType: true } } }

  - id: omittable-arguments
    summary: Leaving one out means false, null or 0.
    target:
      - Node.cloneNode(deep)
      - Node.setUserData(handler)
      - Document.importNode(deep)
      - DOMImplementation.createDocument(doctype)
      - DOMImplementation.hasFeature(version)
      - EventTarget.addEventListener(useCapture)
      - EventTarget.removeEventListener(useCapture)
      - HTMLSelectElement.add(before)
      - XPathEvaluator.createExpression(resolver)
      - XPathEvaluator.evaluate(resolver)
      - XPathEvaluator.evaluate(type)
      - XPathEvaluator.evaluate(result)
      - XPathExpression.evaluate(type)
      - XPathExpression.evaluate(result)
    change: { annotations: { Omittable: true } }

  - id: stringified-values
    summary: Numbers and booleans are often given as values.
    target: [Element.setAttribute(value), Element.setAttributeNS(value), Document.createTextNode(data)]
    change: { annotations: { Stringified: true } }
