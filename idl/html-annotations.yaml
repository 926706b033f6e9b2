# What the 1998 IDL of DOM Level 1 HTML has no way to say. Apply it after dom1-errata.yaml.
version: 1
source: DOM Level 1 HTML and HTML 4.0
kind: annotation
entries:
  - id: html-nullable
    summary: These are null when there is nothing to give.
    target:
      - HTMLCollection.item
      - HTMLCollection.namedItem
      - HTMLDocument.body
      - HTMLDocument.getElementById
      - HTMLIsIndexElement.form
      - HTMLSelectElement.form
      - HTMLOptionElement.form
      - HTMLInputElement.form
      - HTMLTextAreaElement.form
      - HTMLButtonElement.form
      - HTMLLabelElement.form
      - HTMLFieldSetElement.form
      - HTMLLegendElement.form
      - HTMLObjectElement.form
      - HTMLSelectElement.add(before)
      - HTMLTableElement.caption
      - HTMLTableElement.tHead
      - HTMLTableElement.tFoot
    expect: { nullable: false }
    change: { nullable: true }

  - id: html-collection-indexed
    summary: A collection can be indexed and iterated.
    target: HTMLCollection.item
    change: { special: getter }

  - id: html-raises
    summary: Level 1 leaves bad positions and misplaced elements open. They raise what Level 2 HTML says.
    edits:
      - target:
          - HTMLSelectElement.add
          - HTMLTableElement.insertRow
          - HTMLTableElement.deleteRow
          - HTMLTableSectionElement.insertRow
          - HTMLTableSectionElement.deleteRow
          - HTMLTableRowElement.insertCell
          - HTMLTableRowElement.deleteCell
        change: { raises: [DOMException] }
      - target:
          - HTMLDocument.body
          - HTMLTableElement.caption
          - HTMLTableElement.tHead
          - HTMLTableElement.tFoot
        change: { setRaises: [DOMException] }

  - id: html-reflect
    summary: Each mirrors the content attribute of the same name.
    change: { annotations: { Reflect: true } }
    target:
      - HTMLElement.id
      - HTMLElement.title
      - HTMLElement.lang
      - HTMLElement.dir
      - HTMLHtmlElement.version
      - HTMLHeadElement.profile
      - HTMLLinkElement.disabled
      - HTMLLinkElement.charset
      - HTMLLinkElement.href
      - HTMLLinkElement.hreflang
      - HTMLLinkElement.media
      - HTMLLinkElement.rel
      - HTMLLinkElement.rev
      - HTMLLinkElement.target
      - HTMLLinkElement.type
      - HTMLMetaElement.content
      - HTMLMetaElement.name
      - HTMLMetaElement.scheme
      - HTMLBaseElement.href
      - HTMLBaseElement.target
      - HTMLIsIndexElement.prompt
      - HTMLStyleElement.disabled
      - HTMLStyleElement.media
      - HTMLStyleElement.type
      - HTMLBodyElement.aLink
      - HTMLBodyElement.background
      - HTMLBodyElement.bgColor
      - HTMLBodyElement.link
      - HTMLBodyElement.text
      - HTMLBodyElement.vLink
      - HTMLFormElement.name
      - HTMLFormElement.action
      - HTMLFormElement.enctype
      - HTMLFormElement.method
      - HTMLFormElement.target
      - HTMLSelectElement.disabled
      - HTMLSelectElement.multiple
      - HTMLSelectElement.name
      - HTMLSelectElement.size
      - HTMLSelectElement.tabIndex
      - HTMLOptGroupElement.disabled
      - HTMLOptGroupElement.label
      - HTMLOptionElement.disabled
      - HTMLOptionElement.label
      - HTMLInputElement.accept
      - HTMLInputElement.accessKey
      - HTMLInputElement.align
      - HTMLInputElement.alt
      - HTMLInputElement.disabled
      - HTMLInputElement.maxLength
      - HTMLInputElement.name
      - HTMLInputElement.readOnly
      - HTMLInputElement.size
      - HTMLInputElement.src
      - HTMLInputElement.tabIndex
      - HTMLInputElement.useMap
      - HTMLTextAreaElement.accessKey
      - HTMLTextAreaElement.cols
      - HTMLTextAreaElement.disabled
      - HTMLTextAreaElement.name
      - HTMLTextAreaElement.readOnly
      - HTMLTextAreaElement.rows
      - HTMLTextAreaElement.tabIndex
      - HTMLButtonElement.accessKey
      - HTMLButtonElement.disabled
      - HTMLButtonElement.name
      - HTMLButtonElement.tabIndex
      - HTMLButtonElement.value
      - HTMLLabelElement.accessKey
      - HTMLLegendElement.accessKey
      - HTMLLegendElement.align
      - HTMLUListElement.compact
      - HTMLUListElement.type
      - HTMLOListElement.compact
      - HTMLOListElement.start
      - HTMLOListElement.type
      - HTMLDListElement.compact
      - HTMLDirectoryElement.compact
      - HTMLMenuElement.compact
      - HTMLLIElement.type
      - HTMLLIElement.value
      - HTMLDivElement.align
      - HTMLParagraphElement.align
      - HTMLHeadingElement.align
      - HTMLQuoteElement.cite
      - HTMLPreElement.width
      - HTMLBRElement.clear
      - HTMLBaseFontElement.color
      - HTMLBaseFontElement.face
      - HTMLBaseFontElement.size
      - HTMLFontElement.color
      - HTMLFontElement.face
      - HTMLFontElement.size
      - HTMLHRElement.align
      - HTMLHRElement.noShade
      - HTMLHRElement.size
      - HTMLHRElement.width
      - HTMLModElement.cite
      - HTMLModElement.dateTime
      - HTMLAnchorElement.accessKey
      - HTMLAnchorElement.charset
      - HTMLAnchorElement.coords
      - HTMLAnchorElement.hreflang
      - HTMLAnchorElement.name
      - HTMLAnchorElement.rel
      - HTMLAnchorElement.rev
      - HTMLAnchorElement.shape
      - HTMLAnchorElement.tabIndex
      - HTMLAnchorElement.target
      - HTMLAnchorElement.type
      - HTMLImageElement.lowSrc
      - HTMLImageElement.name
      - HTMLImageElement.align
      - HTMLImageElement.alt
      - HTMLImageElement.border
      - HTMLImageElement.height
      - HTMLImageElement.hspace
      - HTMLImageElement.isMap
      - HTMLImageElement.longDesc
      - HTMLImageElement.src
      - HTMLImageElement.useMap
      - HTMLImageElement.vspace
      - HTMLImageElement.width
      - HTMLObjectElement.code
      - HTMLObjectElement.align
      - HTMLObjectElement.archive
      - HTMLObjectElement.border
      - HTMLObjectElement.codeBase
      - HTMLObjectElement.codeType
      - HTMLObjectElement.data
      - HTMLObjectElement.declare
      - HTMLObjectElement.height
      - HTMLObjectElement.hspace
      - HTMLObjectElement.name
      - HTMLObjectElement.standby
      - HTMLObjectElement.tabIndex
      - HTMLObjectElement.type
      - HTMLObjectElement.useMap
      - HTMLObjectElement.vspace
      - HTMLObjectElement.width
      - HTMLParamElement.name
      - HTMLParamElement.type
      - HTMLParamElement.value
      - HTMLParamElement.valueType
      - HTMLAppletElement.align
      - HTMLAppletElement.alt
      - HTMLAppletElement.archive
      - HTMLAppletElement.code
      - HTMLAppletElement.codeBase
      - HTMLAppletElement.height
      - HTMLAppletElement.hspace
      - HTMLAppletElement.name
      - HTMLAppletElement.object
      - HTMLAppletElement.vspace
      - HTMLAppletElement.width
      - HTMLMapElement.name
      - HTMLAreaElement.accessKey
      - HTMLAreaElement.alt
      - HTMLAreaElement.coords
      - HTMLAreaElement.noHref
      - HTMLAreaElement.shape
      - HTMLAreaElement.tabIndex
      - HTMLAreaElement.target
      - HTMLScriptElement.event
      - HTMLScriptElement.charset
      - HTMLScriptElement.defer
      - HTMLScriptElement.src
      - HTMLScriptElement.type
      - HTMLTableElement.align
      - HTMLTableElement.bgColor
      - HTMLTableElement.border
      - HTMLTableElement.cellPadding
      - HTMLTableElement.cellSpacing
      - HTMLTableElement.frame
      - HTMLTableElement.rules
      - HTMLTableElement.summary
      - HTMLTableElement.width
      - HTMLTableCaptionElement.align
      - HTMLTableColElement.align
      - HTMLTableColElement.span
      - HTMLTableColElement.vAlign
      - HTMLTableColElement.width
      - HTMLTableSectionElement.align
      - HTMLTableSectionElement.vAlign
      - HTMLTableRowElement.align
      - HTMLTableRowElement.bgColor
      - HTMLTableRowElement.vAlign
      - HTMLTableCellElement.abbr
      - HTMLTableCellElement.align
      - HTMLTableCellElement.axis
      - HTMLTableCellElement.bgColor
      - HTMLTableCellElement.colSpan
      - HTMLTableCellElement.headers
      - HTMLTableCellElement.height
      - HTMLTableCellElement.noWrap
      - HTMLTableCellElement.rowSpan
      - HTMLTableCellElement.scope
      - HTMLTableCellElement.vAlign
      - HTMLTableCellElement.width
      - HTMLFrameSetElement.cols
      - HTMLFrameSetElement.rows
      - HTMLFrameElement.frameBorder
      - HTMLFrameElement.longDesc
      - HTMLFrameElement.marginHeight
      - HTMLFrameElement.marginWidth
      - HTMLFrameElement.name
      - HTMLFrameElement.noResize
      - HTMLFrameElement.scrolling
      - HTMLFrameElement.src
      - HTMLIFrameElement.align
      - HTMLIFrameElement.frameBorder
      - HTMLIFrameElement.height
      - HTMLIFrameElement.longDesc
      - HTMLIFrameElement.marginHeight
      - HTMLIFrameElement.marginWidth
      - HTMLIFrameElement.name
      - HTMLIFrameElement.scrolling
      - HTMLIFrameElement.src
      - HTMLIFrameElement.width

  - id: html-reflect-renamed
    summary: Each mirrors a content attribute of another name.
    edits:
      - target: HTMLElement.className
        change: { annotations: { Reflect: class } }
      - target: HTMLMetaElement.httpEquiv
        change: { annotations: { Reflect: http-equiv } }
      - target: HTMLFormElement.acceptCharset
        change: { annotations: { Reflect: accept-charset } }
      - target: HTMLOptionElement.defaultSelected
        change: { annotations: { Reflect: selected } }
      - target: HTMLInputElement.defaultValue
        change: { annotations: { Reflect: value } }
      - target: HTMLInputElement.defaultChecked
        change: { annotations: { Reflect: checked } }
      - target: [HTMLLabelElement.htmlFor, HTMLScriptElement.htmlFor]
        change: { annotations: { Reflect: for } }
      - target:
          - HTMLTableColElement.ch
          - HTMLTableSectionElement.ch
          - HTMLTableRowElement.ch
          - HTMLTableCellElement.ch
        change: { annotations: { Reflect: char } }
      - target:
          - HTMLTableColElement.chOff
          - HTMLTableSectionElement.chOff
          - HTMLTableRowElement.chOff
          - HTMLTableCellElement.chOff
        change: { annotations: { Reflect: charoff } }

  - id: html-reflect-defaults
    summary: What HTML 4.0 gives an attribute that is left out.
    edits:
      - target: [HTMLAnchorElement.shape, HTMLAreaElement.shape]
        change: { annotations: { ReflectDefault: rect } }
      - target: HTMLBRElement.clear
        change: { annotations: { ReflectDefault: none } }
      - target: HTMLFormElement.method
        change: { annotations: { ReflectDefault: get } }
      - target: HTMLFormElement.enctype
        change: { annotations: { ReflectDefault: application/x-www-form-urlencoded } }
      - target: [HTMLFrameElement.scrolling, HTMLIFrameElement.scrolling]
        change: { annotations: { ReflectDefault: auto } }
      - target: HTMLParamElement.valueType
        change: { annotations: { ReflectDefault: data } }
      - target:
          - HTMLFrameElement.frameBorder
          - HTMLIFrameElement.frameBorder
          - HTMLOListElement.start
          - HTMLTableColElement.span
          - HTMLTableCellElement.colSpan
          - HTMLTableCellElement.rowSpan
        change: { annotations: { ReflectDefault: '1' } }
