# What makes the `jvm` target's DOM implement the JDK's org.w3c.dom. Apply it after the other sheets.
# XPath keeps types of its own, as the JDK has those of an earlier draft, with other codes.
version: 1
kind: annotation
source: JDK
entries:
  - id: jdk-signed-counts
    summary: Java has no unsigned numbers, so a negative count is an error and not a large one.
    target:
      - CharacterData.substringData(count)
      - CharacterData.deleteData(count)
      - CharacterData.replaceData(count)
    change: { type: long }

  - id: jdk-user-data
    summary: Any Java object comes back as itself, an Integer too.
    target: DOMUserData
    change: { type: object? }

  - id: jdk-parameters
    target:
      - DOMConfiguration.setParameter(value)
      - DOMConfiguration.canSetParameter(value)
      - DOMConfiguration.getParameter
    change: { type: any }

  - id: jdk-views
    summary: The core has no views, and only holds those of the program's.
    edits:
      - change:
          add: |
            [JavaType="org.w3c.dom.views.DocumentView"]
            callback interface DocumentView { AbstractView? getDefaultView(); };
      - target: AbstractView
        change:
          callback: true
          add: DocumentView? getDocument();
          annotations: { JavaType: org.w3c.dom.views.AbstractView }

  - id: jdk-content-documents
    summary: The JDK has this from Level 2. The core loads no frames and gives nothing, which is null.
    target: [HTMLFrameElement, HTMLIFrameElement, HTMLObjectElement]
    change: { add: 'readonly attribute Document? contentDocument;' }

  - id: jdk-core
    edits:
      - { target: Attr, change: { annotations: { JavaType: org.w3c.dom.Attr } } }
      - { target: CDATASection, change: { annotations: { JavaType: org.w3c.dom.CDATASection } } }
      - { target: CharacterData, change: { annotations: { JavaType: org.w3c.dom.CharacterData } } }
      - { target: Comment, change: { annotations: { JavaType: org.w3c.dom.Comment } } }
      - { target: DOMConfiguration, change: { annotations: { JavaType: org.w3c.dom.DOMConfiguration } } }
      - { target: DOMError, change: { annotations: { JavaType: org.w3c.dom.DOMError } } }
      - { target: DOMErrorHandler, change: { annotations: { JavaType: org.w3c.dom.DOMErrorHandler } } }
      - { target: DOMException, change: { annotations: { JavaType: org.w3c.dom.DOMException } } }
      - { target: DOMImplementation, change: { annotations: { JavaType: org.w3c.dom.DOMImplementation } } }
      - { target: DOMLocator, change: { annotations: { JavaType: org.w3c.dom.DOMLocator } } }
      - { target: DOMStringList, change: { annotations: { JavaType: org.w3c.dom.DOMStringList } } }
      - { target: Document, change: { annotations: { JavaType: org.w3c.dom.Document } } }
      - { target: DocumentFragment, change: { annotations: { JavaType: org.w3c.dom.DocumentFragment } } }
      - { target: DocumentType, change: { annotations: { JavaType: org.w3c.dom.DocumentType } } }
      - { target: Element, change: { annotations: { JavaType: org.w3c.dom.Element } } }
      - { target: Entity, change: { annotations: { JavaType: org.w3c.dom.Entity } } }
      - { target: EntityReference, change: { annotations: { JavaType: org.w3c.dom.EntityReference } } }
      - { target: NamedNodeMap, change: { annotations: { JavaType: org.w3c.dom.NamedNodeMap } } }
      - { target: Node, change: { annotations: { JavaType: org.w3c.dom.Node } } }
      - { target: NodeList, change: { annotations: { JavaType: org.w3c.dom.NodeList } } }
      - { target: Notation, change: { annotations: { JavaType: org.w3c.dom.Notation } } }
      - { target: ProcessingInstruction, change: { annotations: { JavaType: org.w3c.dom.ProcessingInstruction } } }
      - { target: Text, change: { annotations: { JavaType: org.w3c.dom.Text } } }
      - { target: TypeInfo, change: { annotations: { JavaType: org.w3c.dom.TypeInfo } } }
      - { target: UserDataHandler, change: { annotations: { JavaType: org.w3c.dom.UserDataHandler } } }

  - id: jdk-events
    edits:
      - { target: DocumentEvent, change: { annotations: { JavaType: org.w3c.dom.events.DocumentEvent } } }
      - { target: Event, change: { annotations: { JavaType: org.w3c.dom.events.Event } } }
      - { target: EventException, change: { annotations: { JavaType: org.w3c.dom.events.EventException } } }
      - { target: EventListener, change: { annotations: { JavaType: org.w3c.dom.events.EventListener } } }
      - { target: EventTarget, change: { annotations: { JavaType: org.w3c.dom.events.EventTarget } } }
      - { target: MouseEvent, change: { annotations: { JavaType: org.w3c.dom.events.MouseEvent } } }
      - { target: MutationEvent, change: { annotations: { JavaType: org.w3c.dom.events.MutationEvent } } }
      - { target: UIEvent, change: { annotations: { JavaType: org.w3c.dom.events.UIEvent } } }

  - id: jdk-html
    edits:
      - { target: HTMLAnchorElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLAnchorElement } } }
      - { target: HTMLAppletElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLAppletElement } } }
      - { target: HTMLAreaElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLAreaElement } } }
      - { target: HTMLBRElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLBRElement } } }
      - { target: HTMLBaseElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLBaseElement } } }
      - { target: HTMLBaseFontElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLBaseFontElement } } }
      - { target: HTMLBodyElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLBodyElement } } }
      - { target: HTMLButtonElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLButtonElement } } }
      - { target: HTMLCollection, change: { annotations: { JavaType: org.w3c.dom.html.HTMLCollection } } }
      - { target: HTMLDListElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLDListElement } } }
      - { target: HTMLDirectoryElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLDirectoryElement } } }
      - { target: HTMLDivElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLDivElement } } }
      - { target: HTMLDocument, change: { annotations: { JavaType: org.w3c.dom.html.HTMLDocument } } }
      - { target: HTMLElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLElement } } }
      - { target: HTMLFieldSetElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLFieldSetElement } } }
      - { target: HTMLFontElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLFontElement } } }
      - { target: HTMLFormElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLFormElement } } }
      - { target: HTMLFrameElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLFrameElement } } }
      - { target: HTMLFrameSetElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLFrameSetElement } } }
      - { target: HTMLHRElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLHRElement } } }
      - { target: HTMLHeadElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLHeadElement } } }
      - { target: HTMLHeadingElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLHeadingElement } } }
      - { target: HTMLHtmlElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLHtmlElement } } }
      - { target: HTMLIFrameElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLIFrameElement } } }
      - { target: HTMLImageElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLImageElement } } }
      - { target: HTMLInputElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLInputElement } } }
      - { target: HTMLIsIndexElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLIsIndexElement } } }
      - { target: HTMLLIElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLLIElement } } }
      - { target: HTMLLabelElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLLabelElement } } }
      - { target: HTMLLegendElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLLegendElement } } }
      - { target: HTMLLinkElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLLinkElement } } }
      - { target: HTMLMapElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLMapElement } } }
      - { target: HTMLMenuElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLMenuElement } } }
      - { target: HTMLMetaElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLMetaElement } } }
      - { target: HTMLModElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLModElement } } }
      - { target: HTMLOListElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLOListElement } } }
      - { target: HTMLObjectElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLObjectElement } } }
      - { target: HTMLOptGroupElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLOptGroupElement } } }
      - { target: HTMLOptionElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLOptionElement } } }
      - { target: HTMLParagraphElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLParagraphElement } } }
      - { target: HTMLParamElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLParamElement } } }
      - { target: HTMLPreElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLPreElement } } }
      - { target: HTMLQuoteElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLQuoteElement } } }
      - { target: HTMLScriptElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLScriptElement } } }
      - { target: HTMLSelectElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLSelectElement } } }
      - { target: HTMLStyleElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLStyleElement } } }
      - { target: HTMLTableCaptionElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLTableCaptionElement } } }
      - { target: HTMLTableCellElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLTableCellElement } } }
      - { target: HTMLTableColElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLTableColElement } } }
      - { target: HTMLTableElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLTableElement } } }
      - { target: HTMLTableRowElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLTableRowElement } } }
      - { target: HTMLTableSectionElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLTableSectionElement } } }
      - { target: HTMLTextAreaElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLTextAreaElement } } }
      - { target: HTMLTitleElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLTitleElement } } }
      - { target: HTMLUListElement, change: { annotations: { JavaType: org.w3c.dom.html.HTMLUListElement } } }
