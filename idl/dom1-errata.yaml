# Every entry of the W3C's errata for the DOM Level 1 Recommendation, as of 1 May 2000, in the order given there:
# http://www.w3.org/DOM/updates/REC-DOM-Level-1-19981001-errata.html
version: 1
source: DOM Level 1 errata, 1 May 2000
entries:
  # Introduction and section 1.1
  - id: corba-link
    kind: editorial
    before: The address for CORBA 2.2 leads nowhere.
    summary: The introduction gets a working address for CORBA 2.2.

  - id: read-only-attributes
    kind: editorial
    before: The introduction speaks of read-only functions.
    summary: It speaks of read-only attributes.

  - id: domstring-16-bit-units
    kind: editorial
    before: A `DOMString` is said to hold quantities and array positions, in the character set UCS-4.
    summary: >-
      A `DOMString` is made of 16-bit units, and a character reference past U+FFFF takes two of them. The
      character set is ISO 10646's UCS.

  - id: strings-compare-by-unit
    kind: behaviour
    before: Strings are said to match by character code.
    summary: >-
      Two strings match only if their 16-bit units are the same. The DOM does no Unicode normalisation.
    target: [Document.getElementsByTagName, Element.getElementsByTagName, NamedNodeMap.getNamedItem]
    expect: { arguments: [DOMString] }
    test: test/core/errata.test.ts > strings-compare-by-unit

  # Section 1.2, Core
  - id: attr-value-raises
    kind: signature
    summary: Setting the `value` of a read-only attribute raises `NO_MODIFICATION_ALLOWED_ERR`.
    target: Attr.value
    expect: { readonly: false, setRaises: [] }
    change:
      setRaises: [DOMException]
      doc: |-
        The value as text, with references expanded.
        Setting it leaves one `Text` child, and nothing in the string is read as markup.
        @throws DOMException NO_MODIFICATION_ALLOWED_ERR: on setting, when the attribute is read-only.
    test: test/core/errata.test.ts > attr-value-raises

  - id: character-data-16-bit-units
    kind: behaviour
    before: Lengths, offsets and counts are said to be in characters.
    summary: Lengths, offsets and counts are in 16-bit units. A character past U+FFFF counts as two.
    target:
      - CharacterData.length
      - CharacterData.substringData
      - CharacterData.insertData
      - CharacterData.deleteData
      - CharacterData.replaceData
    test: test/core/errata.test.ts > character-data-16-bit-units

  - id: has-feature-version
    kind: editorial
    before: The string `1.0` stands for Level 1 as a whole.
    summary: The string `1.0` stands for version 1.0 of Level 1.
    target: DOMImplementation.hasFeature
    expect: { arguments: [DOMString, DOMString] }

  - id: create-element-defaults
    kind: behaviour
    before: Nothing is said of default attributes.
    summary: A new element starts with the default attributes that the DTD gives it.
    target: Document.createElement
    expect: { type: Element }
    test: test/core/errata.test.ts > create-element-defaults

  - id: create-entity-reference-children
    kind: behaviour
    before: Nothing is said of the new reference's children.
    summary: A new reference to a declared entity starts with a copy of that entity's children.
    target: Document.createEntityReference
    expect: { type: EntityReference }
    test: test/core/errata.test.ts > create-entity-reference-children

  - id: element-attributes-name
    kind: editorial
    before: The text points to a method `getAttributes`, which the IDL does not have.
    summary: >-
      All of an element's attributes are in `attributes`. Only bindings such as Java's call it
      `getAttributes`.
    target: Element
    expect: { base: Node }

  - id: remove-attribute-default
    kind: behaviour
    before: An attribute with a default is said to be replaced, but not by what.
    summary: If the DTD gives the attribute a default, a new attribute with that value is there at once.
    target: Element.removeAttribute
    expect: { arguments: [DOMString] }
    test: test/core/errata.test.ts > remove-attribute-default

  - id: remove-named-item-not-found
    kind: behaviour
    before: An unknown name is said both to raise and to give null.
    summary: An unknown name raises `NOT_FOUND_ERR`, so the result is never null.
    target: NamedNodeMap.removeNamedItem
    expect: { nullable: false, raises: [DOMException] }
    test: test/core/errata.test.ts > remove-named-item-not-found

  - id: remove-named-item-default
    kind: behaviour
    before: An attribute with a default is said to be replaced, but not in which maps or by what.
    summary: >-
      In an element's `attributes`, removing one that has a default in the DTD puts a new attribute with that
      value there at once.
    target: NamedNodeMap.removeNamedItem
    expect: { arguments: [DOMString] }
    test: test/core/errata.test.ts > remove-named-item-default

  - id: remove-named-item-read-only
    kind: behaviour
    before: No exception is listed for a read-only map.
    summary: Removing from a read-only map raises `NO_MODIFICATION_ALLOWED_ERR`.
    target: NamedNodeMap.removeNamedItem
    expect: { raises: [DOMException] }
    change:
      doc: |-
        Takes out the node whose `nodeName` is `name`.
        @returns That node.
        @throws DOMException NOT_FOUND_ERR: when no node has the name.
        @throws DOMException NO_MODIFICATION_ALLOWED_ERR: when the map is read-only.
    test: test/core/errata.test.ts > remove-named-item-read-only

  - id: split-text-16-bit-units
    kind: behaviour
    before: The offset and the length are said to be in characters.
    summary: The offset, and the length that it may not exceed, are in 16-bit units.
    target: Text.splitText
    expect: { arguments: [unsigned long] }
    test: test/core/errata.test.ts > split-text-16-bit-units

  # Section 2.5.5, HTML
  - id: blockquote-is-quote
    kind: signature
    onlyWith: dom1-html.idl
    summary: >-
      `HTMLBlockquoteElement` was published by mistake. `HTMLQuoteElement` serves both `Q` and `BLOCKQUOTE`.
    edits:
      - target: HTMLBlockquoteElement
        expect: { base: HTMLElement }
        change: { remove: true }
      - target: HTMLQuoteElement
        expect: { base: HTMLElement }
    test: test/html/errata.test.ts > blockquote-is-quote

  - id: input-default-value
    kind: behaviour
    onlyWith: dom1-html.idl
    before: It holds the first `value`. Nothing is said of setting it.
    summary: >-
      In a text, file or password input, `defaultValue` is the `value` attribute of the markup. Editing the
      control leaves it alone, but setting it resets the control.
    target: HTMLInputElement.defaultValue
    expect: { type: DOMString, readonly: false }
    test: test/html/errata.test.ts > input-default-value

  - id: input-value
    kind: behaviour
    onlyWith: dom1-html.idl
    before: The control and the markup are not told apart.
    summary: >-
      In a text, file or password input, `value` is what the control holds now, and setting it leaves the
      markup alone. In the other types it is the `value` attribute of the markup.
    target: HTMLInputElement.value
    expect: { type: DOMString, readonly: false }
    test: test/html/errata.test.ts > input-value

  - id: input-default-checked
    kind: behaviour
    onlyWith: dom1-html.idl
    before: It holds the first `checked`. Nothing is said of setting it.
    summary: >-
      In a checkbox or radio button, `defaultChecked` is the `checked` attribute of the markup. Toggling the
      control leaves it alone, but setting it resets the control.
    target: HTMLInputElement.defaultChecked
    expect: { type: boolean, readonly: false }
    test: test/html/errata.test.ts > input-default-checked

  - id: input-checked
    kind: behaviour
    onlyWith: dom1-html.idl
    before: Nothing says whether setting it changes the markup.
    summary: >-
      In a checkbox or radio button, `checked` is the state of the control now, and setting it leaves the
      markup alone.
    target: HTMLInputElement.checked
    expect: { type: boolean, readonly: false }
    test: test/html/errata.test.ts > input-checked

  - id: option-default-selected
    kind: behaviour
    onlyWith: dom1-html.idl
    before: It holds the first `selected`. Nothing is said of setting it.
    summary: >-
      `defaultSelected` is the `selected` attribute of the markup. Choosing an option leaves it alone, but
      setting it resets the option.
    target: HTMLOptionElement.defaultSelected
    expect: { type: boolean, readonly: false }
    test: test/html/errata.test.ts > option-default-selected

  - id: option-selected
    kind: behaviour
    onlyWith: dom1-html.idl
    before: It tells whether the option starts out selected.
    summary: >-
      `selected` is the state of the option now, and setting it leaves the markup alone.
    target: HTMLOptionElement.selected
    expect: { type: boolean }
    test: test/html/errata.test.ts > option-selected

  - id: option-index-read-only
    kind: signature
    onlyWith: dom1-html.idl
    summary: An option's `index` follows from its place, and cannot be set.
    target: HTMLOptionElement.index
    expect: { readonly: false }
    change: { readonly: true }

  - id: option-selected-writable
    kind: signature
    onlyWith: dom1-html.idl
    summary: An option's `selected` can be set.
    target: HTMLOptionElement.selected
    expect: { readonly: true }
    change: { readonly: false }

  - id: select-type
    kind: behaviour
    onlyWith: dom1-html.idl
    before: No values are given for `type`.
    summary: >-
      `type` is `select-multiple` while `multiple` is true, and otherwise `select-one`.
    target: HTMLSelectElement.type
    expect: { type: DOMString, readonly: true }
    test: test/html/errata.test.ts > select-type

  - id: select-add-null-appends
    kind: behaviour
    onlyWith: dom1-html.idl
    before: With null for `before`, the element goes first.
    summary: With null for `before`, the element goes last.
    target: HTMLSelectElement.add
    expect: { arguments: [HTMLElement, HTMLElement] }
    test: test/html/errata.test.ts > select-add-null-appends

  - id: table-row-index
    kind: behaviour
    onlyWith: dom1-html.idl
    before: Nothing says where the index starts, or which rows it counts.
    summary: The index counts from 0 through every row of the table, whichever section holds it.
    target: [HTMLTableElement.insertRow, HTMLTableElement.deleteRow]
    expect: { arguments: [long] }
    test: test/html/errata.test.ts > table-row-index

  - id: table-insert-row-section
    kind: behaviour
    onlyWith: dom1-html.idl
    before: Nothing says which section takes the new row.
    summary: >-
      The new row goes just before the row now at `index`, in that row's section. An index equal to the number
      of rows appends.
    target: HTMLTableElement.insertRow
    expect: { arguments: [long] }
    test: test/html/errata.test.ts > table-insert-row-section

  - id: table-insert-row-empty
    kind: behaviour
    onlyWith: dom1-html.idl
    before: Nothing is said of a table without rows.
    summary: An empty table first gets a `TBODY`, which takes the new row.
    target: HTMLTableElement.insertRow
    expect: { arguments: [long] }
    test: test/html/errata.test.ts > table-insert-row-empty

  - id: section-row-index
    kind: behaviour
    onlyWith: dom1-html.idl
    before: Nothing says where the index starts, or which rows it counts.
    summary: The index counts from 0 through this section's rows alone.
    target: [HTMLTableSectionElement.insertRow, HTMLTableSectionElement.deleteRow]
    expect: { arguments: [long] }
    test: test/html/errata.test.ts > section-row-index

  - id: cell-index-read-only
    kind: signature
    onlyWith: dom1-html.idl
    summary: A cell's `cellIndex` follows from its place, and cannot be set.
    target: HTMLTableCellElement.cellIndex
    expect: { readonly: false }
    change: { readonly: true }

  - id: row-attributes-read-only
    kind: signature
    onlyWith: dom1-html.idl
    summary: >-
      A row's `rowIndex`, `sectionRowIndex` and `cells` cannot be set. The W3C's sheet misspells the second as
      `selectionRowIndex`.
    target: [HTMLTableRowElement.rowIndex, HTMLTableRowElement.sectionRowIndex, HTMLTableRowElement.cells]
    expect: { readonly: false }
    change: { readonly: true }

  - id: textarea-type
    kind: behaviour
    onlyWith: dom1-html.idl
    before: No value is given for `type`.
    summary: >-
      `type` is always `textarea`.
    target: HTMLTextAreaElement.type
    expect: { type: DOMString, readonly: true }
    test: test/html/errata.test.ts > textarea-type

  - id: textarea-default-value
    kind: behaviour
    onlyWith: dom1-html.idl
    before: It holds the first `value`. Nothing is said of setting it.
    summary: >-
      `defaultValue` is the text inside the element. Editing the control leaves it alone, but setting it
      resets the control.
    target: HTMLTextAreaElement.defaultValue
    expect: { type: DOMString, readonly: false }
    test: test/html/errata.test.ts > textarea-default-value

  - id: textarea-value
    kind: behaviour
    onlyWith: dom1-html.idl
    before: Nothing says whether setting it changes the text inside the element.
    summary: >-
      `value` is what the control holds now, and setting it leaves the text inside the element alone.
    target: HTMLTextAreaElement.value
    expect: { type: DOMString, readonly: false }
    test: test/html/errata.test.ts > textarea-value

  # Appendices, references and typing errors
  - id: idl-appendix
    kind: editorial
    before: The IDL appendix repeats the exception codes and lacks its module names and prefixes.
    summary: An archive of 7 January 1999 supersedes the IDL appendix.

  - id: java-appendix
    kind: editorial
    before: The Java sources lack a usable copyright notice, and their Javadoc is out of date.
    summary: Archives of 7 January 1999 supersede the Java sources and their Javadoc.

  - id: ecmascript-link
    kind: editorial
    before: The references give an old address for the ECMAScript specification.
    summary: The references get a new address for the ECMAScript specification.

  - id: domstring-note-typo
    kind: editorial
    before: The note on the name `DOMString` says "may used".
    summary: The note says "may use".
