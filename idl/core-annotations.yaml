# What the published IDL of Core, Events and XPath has no way to say. Apply it after dom1-errata.yaml.
version: 1
kind: annotation
entries:
  - id: core-level-1
    source: DOM Level 1 Core
    target:
      [DOMException, INDEX_SIZE_ERR, DOMSTRING_SIZE_ERR, HIERARCHY_REQUEST_ERR, WRONG_DOCUMENT_ERR,
       INVALID_CHARACTER_ERR, NO_DATA_ALLOWED_ERR, NO_MODIFICATION_ALLOWED_ERR, NOT_FOUND_ERR,
       NOT_SUPPORTED_ERR, INUSE_ATTRIBUTE_ERR, DOMImplementation, Node, NodeList, NamedNodeMap, CharacterData,
       Attr, Element, Text, Comment, CDATASection, DocumentType, Notation, Entity, EntityReference,
       ProcessingInstruction, DocumentFragment, Document]
    change: { annotations: { Since: Level 1 } }

  - id: html-level-1
    source: DOM Level 1 HTML
    onlyWith: dom1-html.idl
    target:
      [HTMLCollection, HTMLDocument, HTMLElement, HTMLHtmlElement, HTMLHeadElement, HTMLLinkElement,
       HTMLTitleElement, HTMLMetaElement, HTMLBaseElement, HTMLIsIndexElement, HTMLStyleElement,
       HTMLBodyElement, HTMLFormElement, HTMLSelectElement, HTMLOptGroupElement, HTMLOptionElement,
       HTMLInputElement, HTMLTextAreaElement, HTMLButtonElement, HTMLLabelElement, HTMLFieldSetElement,
       HTMLLegendElement, HTMLUListElement, HTMLOListElement, HTMLDListElement, HTMLDirectoryElement,
       HTMLMenuElement, HTMLLIElement, HTMLDivElement, HTMLParagraphElement, HTMLHeadingElement,
       HTMLQuoteElement, HTMLPreElement, HTMLBRElement, HTMLBaseFontElement, HTMLFontElement, HTMLHRElement,
       HTMLModElement, HTMLAnchorElement, HTMLImageElement, HTMLObjectElement, HTMLParamElement,
       HTMLAppletElement, HTMLMapElement, HTMLAreaElement, HTMLScriptElement, HTMLTableElement,
       HTMLTableCaptionElement, HTMLTableColElement, HTMLTableSectionElement, HTMLTableRowElement,
       HTMLTableCellElement, HTMLFrameSetElement, HTMLFrameElement, HTMLIFrameElement]
    change: { annotations: { Since: Level 1 } }

  - id: core-nullable
    source: DOM Level 1 Core
    summary: The prose lets these be null.
    target:
      - DOMImplementation.hasFeature(version)
      - Node.nodeValue
      - Node.parentNode
      - Node.firstChild
      - Node.lastChild
      - Node.previousSibling
      - Node.nextSibling
      - Node.attributes
      - Node.ownerDocument
      - Node.insertBefore(refChild)
      - NodeList.item
      - NamedNodeMap.getNamedItem
      - NamedNodeMap.setNamedItem
      - NamedNodeMap.item
      - Element.getAttributeNode
      - Element.setAttributeNode
      - Notation.publicId
      - Notation.systemId
      - Entity.publicId
      - Entity.systemId
      - Entity.notationName
      - Document.doctype
      - Document.documentElement
    expect: { nullable: false }
    change: { nullable: true }

  - id: element-has-attributes
    source: DOM Level 1 Core
    summary: Only for other nodes is `attributes` null, so an element's needs no check.
    target: Element
    change:
      add: |
        /** The element's attributes, as a live map. */
        readonly attribute NamedNodeMap attributes;

  - id: core-level-2-nullable
    source: DOM Level 2 Core
    summary: The prose lets these be null.
    onlyWith: dom2-core.idl
    target:
      - DOMImplementation.createDocumentType(publicId)
      - DOMImplementation.createDocumentType(systemId)
      - DOMImplementation.createDocument(namespaceURI)
      - DOMImplementation.createDocument(qualifiedName)
      - DOMImplementation.createDocument(doctype)
      - Node.isSupported(version)
      - Node.namespaceURI
      - Node.prefix
      - Node.localName
      - NamedNodeMap.getNamedItemNS
      - NamedNodeMap.getNamedItemNS(namespaceURI)
      - NamedNodeMap.setNamedItemNS
      - NamedNodeMap.removeNamedItemNS(namespaceURI)
      - Attr.ownerElement
      - Element.getAttributeNS(namespaceURI)
      - Element.setAttributeNS(namespaceURI)
      - Element.removeAttributeNS(namespaceURI)
      - Element.getAttributeNodeNS
      - Element.getAttributeNodeNS(namespaceURI)
      - Element.setAttributeNodeNS
      - Element.getElementsByTagNameNS(namespaceURI)
      - Element.hasAttributeNS(namespaceURI)
      - DocumentType.publicId
      - DocumentType.systemId
      - DocumentType.internalSubset
      - Document.createElementNS(namespaceURI)
      - Document.createAttributeNS(namespaceURI)
      - Document.getElementsByTagNameNS(namespaceURI)
      - Document.getElementById
    expect: { nullable: false }
    change: { nullable: true }

  - id: events-nullable
    source: DOM Level 2 Events
    summary: These are null where they do not apply.
    onlyWith: dom2-events.idl
    target:
      - Event.target
      - Event.currentTarget
      - UIEvent.view
      - UIEvent.initUIEvent(viewArg)
      - MouseEvent.relatedTarget
      - MouseEvent.initMouseEvent(viewArg)
      - MouseEvent.initMouseEvent(relatedTargetArg)
      - MutationEvent.relatedNode
      - MutationEvent.prevValue
      - MutationEvent.newValue
      - MutationEvent.attrName
      - MutationEvent.initMutationEvent(relatedNodeArg)
      - MutationEvent.initMutationEvent(prevValueArg)
      - MutationEvent.initMutationEvent(newValueArg)
      - MutationEvent.initMutationEvent(attrNameArg)
    expect: { nullable: false }
    change: { nullable: true }

  - id: core-level-3-nullable
    source: DOM Level 3 Core
    summary: The prose lets these be null.
    onlyWith: dom3-core.idl
    target:
      - DOMStringList.item
      - TypeInfo.typeName
      - TypeInfo.typeNamespace
      - TypeInfo.isDerivedFrom(typeNamespaceArg)
      - TypeInfo.isDerivedFrom(typeNameArg)
      - UserDataHandler.handle(dst)
      - DOMLocator.uri
      - DOMError.relatedException
      - DOMImplementation.getFeature
      - DOMImplementation.getFeature(version)
      - Node.baseURI
      - Node.textContent
      - Node.isSameNode(other)
      - Node.lookupPrefix
      - Node.lookupPrefix(namespaceURI)
      - Node.isDefaultNamespace(namespaceURI)
      - Node.lookupNamespaceURI
      - Node.lookupNamespaceURI(prefix)
      - Node.isEqualNode(arg)
      - Node.getFeature
      - Node.getFeature(version)
      - Node.setUserData(handler)
      - Element.setIdAttributeNS(namespaceURI)
      - Text.replaceWholeText
      - Entity.inputEncoding
      - Entity.xmlEncoding
      - Entity.xmlVersion
      - Document.inputEncoding
      - Document.xmlEncoding
      - Document.xmlVersion
      - Document.documentURI
      - Document.renameNode(namespaceURI)
    expect: { nullable: false }
    change: { nullable: true }

  - id: configuration-values
    source: DOM Level 3 Core
    summary: The prose gives each parameter a type. A wrapper must know a handler, to give it wrappers.
    onlyWith: dom3-core.idl
    target:
      - DOMConfiguration.setParameter(value)
      - DOMConfiguration.canSetParameter(value)
      - DOMConfiguration.getParameter
    change: { type: (boolean or DOMString or DOMErrorHandler)? }

  - id: string-list-indexed
    source: DOM Level 3 Core, ECMAScript binding
    summary: The list can be indexed and iterated.
    onlyWith: dom3-core.idl
    target: DOMStringList.item
    expect: { special: null }
    change: { special: getter }

  - id: xpath-nullable
    source: DOM Level 3 XPath
    summary: The prose lets these be null.
    onlyWith: dom3-xpath.idl
    target:
      - XPathNSResolver.lookupNamespaceURI
      - XPathResult.singleNodeValue
      - XPathResult.iterateNext
      - XPathResult.snapshotItem
      - XPathEvaluator.createExpression(resolver)
      - XPathEvaluator.evaluate(resolver)
    expect: { nullable: false }
    change: { nullable: true }

  - id: xpath-results
    source: DOM Level 3 XPath
    summary: The IDL leaves room for later versions of XPath. For 1.0 the object is always an XPathResult.
    onlyWith: dom3-xpath.idl
    edits:
      - { target: [XPathEvaluator.evaluate, XPathExpression.evaluate], change: { type: XPathResult } }
      - target: [XPathEvaluator.evaluate(result), XPathExpression.evaluate(result)]
        change: { type: XPathResult? }

  - id: core-indexed
    source: DOM Level 2 Core, ECMAScript binding
    summary: Lists and maps can be indexed and iterated.
    target: [NodeList.item, NamedNodeMap.item]
    expect: { special: null }
    change: { special: getter }

  - id: set-named-item-level-2
    source: DOM Level 2 Core
    summary: Level 2 gives this Level 1 operation one more reason to fail.
    onlyWith: dom2-core.idl
    target: NamedNodeMap.setNamedItem
    expect: { raises: [DOMException] }
    change:
      doc: |-
        Files a node under its `nodeName`, in place of any that has the same name.
        @returns The node that made way, or null.
        @throws DOMException WRONG_DOCUMENT_ERR: when `arg` belongs to another document.
        @throws DOMException NO_MODIFICATION_ALLOWED_ERR: when the map is read-only.
        @throws DOMException INUSE_ATTRIBUTE_ERR: when `arg` is an attribute of another element.
        @throws DOMException HIERARCHY_REQUEST_ERR: when the map does not hold nodes of that kind.

  - id: core-java-getters
    source: DOM Level 3 Core, Java binding
    onlyWith: dom3-core.idl
    edits:
      - { target: Attr.isId, change: { annotations: { JavaGetter: isId } } }
      - target: Text.isElementContentWhitespace
        change: { annotations: { JavaGetter: isElementContentWhitespace } }

  - id: core-c-prefixes
    source: gdome2
    edits:
      - { target: DOMImplementation, change: { annotations: { CPrefix: di } } }
      - { target: Node, change: { annotations: { CPrefix: n } } }
      - { target: NodeList, change: { annotations: { CPrefix: nl } } }
      - { target: NamedNodeMap, change: { annotations: { CPrefix: nnm } } }
      - { target: CharacterData, change: { annotations: { CPrefix: cd } } }
      - { target: Attr, change: { annotations: { CPrefix: a } } }
      - { target: Element, change: { annotations: { CPrefix: el } } }
      - { target: Text, change: { annotations: { CPrefix: t } } }
      - { target: Comment, change: { annotations: { CPrefix: c } } }
      - { target: CDATASection, change: { annotations: { CPrefix: cds } } }
      - { target: DocumentType, change: { annotations: { CPrefix: dt } } }
      - { target: Notation, change: { annotations: { CPrefix: not } } }
      - { target: Entity, change: { annotations: { CPrefix: ent } } }
      - { target: EntityReference, change: { annotations: { CPrefix: er } } }
      - { target: ProcessingInstruction, change: { annotations: { CPrefix: pi } } }
      - { target: DocumentFragment, change: { annotations: { CPrefix: df } } }
      - { target: Document, change: { annotations: { CPrefix: doc } } }

  - id: events-c-prefixes
    source: gdome2, with names after its pattern for the interfaces that it lacks
    onlyWith: dom2-events.idl
    edits:
      - { target: EventListener, change: { annotations: { CPrefix: evntl } } }
      - { target: EventTarget, change: { annotations: { CPrefix: evntt } } }
      - { target: Event, change: { annotations: { CPrefix: evnt } } }
      - { target: UIEvent, change: { annotations: { CPrefix: uievnt } } }
      - { target: MouseEvent, change: { annotations: { CPrefix: msevnt } } }
      - { target: MutationEvent, change: { annotations: { CPrefix: mevnt } } }

  - id: xpath-c-prefixes
    source: gdome2, with a name after its pattern for the interface that it lacks
    onlyWith: dom3-xpath.idl
    edits:
      - { target: XPathEvaluator, change: { annotations: { CPrefix: xpeval } } }
      - { target: XPathExpression, change: { annotations: { CPrefix: xpexpr } } }
      - { target: XPathNSResolver, change: { annotations: { CPrefix: xpnsresolv } } }
      - { target: XPathResult, change: { annotations: { CPrefix: xpresult } } }
      - { target: XPathNamespace, change: { annotations: { CPrefix: xpns } } }

  - id: events-c-error-base
    source: gdome2
    summary: The high half of an error number tells an EventException from a DOMException.
    onlyWith: dom2-events.idl
    target: EventException
    change: { annotations: { CErrorBase: 65536 } }

  - id: events-c-listener-references
    source: gdome2
    summary: A target holds one reference to a listener for as long as it listens.
    onlyWith: dom2-events.idl
    edits:
      - { target: EventTarget.addEventListener(listener), change: { annotations: { CRetain: true } } }
      - { target: EventTarget.removeEventListener(listener), change: { annotations: { CRelease: true } } }
