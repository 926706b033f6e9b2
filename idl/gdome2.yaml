# What makes the `c` target's DOM stand in for gdome2 0.8.1. Apply it after the other sheets.
version: 1
kind: annotation
source: gdome2
entries:
  - id: gdome2-event-target
    summary: Every event target is a node.
    target: EventTarget
    change: { annotations: { CSameAs: Node } }

  - id: gdome2-numbers
    summary: These have other values than the specification gives them.
    edits:
      - { target: XPathException, change: { annotations: { CErrorBase: 50 } } }
      - { target: INVALID_EXPRESSION_ERR, change: { annotations: { CValue: 101 } } }
      - { target: TYPE_ERR, change: { annotations: { CValue: 102 } } }
      - { target: MutationEvent.ADDITION, change: { annotations: { CValue: 1 } } }
      - { target: MutationEvent.MODIFICATION, change: { annotations: { CValue: 2 } } }
