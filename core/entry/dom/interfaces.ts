// Each interface of Core, Events and XPath, as its generated type and as a value.
import type * as dom from '../../../generated/typescript/index.js';
import * as core from '../../classes.js';
import type { EVENT_EXCEPTION_CODES } from '../../events/event-exception.js';
import type { EXCEPTION_CODES } from '../../interfaces/dom-exception.js';
import type { XPATH_EXCEPTION_CODES } from '../../xpath/exception.js';
import type { EventInterface, ExceptionObject, InterfaceObject, NodeInterface } from './interface-object.js';

export type Attr = dom.Attr;
export const Attr = core.Attr as object as NodeInterface<Attr>;

export type CDATASection = dom.CDATASection;
export const CDATASection = core.CDATASection as object as NodeInterface<CDATASection>;

export type CharacterData = dom.CharacterData;
export const CharacterData = core.CharacterData as object as NodeInterface<CharacterData>;

export type Comment = dom.Comment;
export const Comment = core.Comment as object as NodeInterface<Comment>;

export type DOMConfiguration = dom.DOMConfiguration;
export const DOMConfiguration = core.DOMConfiguration as object as InterfaceObject<DOMConfiguration>;

export type DOMError = dom.DOMError;
export const DOMError = core.DOMError as object as InterfaceObject<DOMError> & typeof dom.DOMError;

export type DOMException = dom.DOMException;
export const DOMException = core.DOMException as object as ExceptionObject<DOMException> &
  typeof EXCEPTION_CODES;

export type DOMImplementation = dom.DOMImplementation;
/** Unlike the other interfaces it can be constructed, as xmldom's can. */
export const DOMImplementation = core.DOMImplementation as object as new () => DOMImplementation;

export type DOMLocator = dom.DOMLocator;
export const DOMLocator = core.DOMLocator as object as InterfaceObject<DOMLocator>;

export type DOMStringList = dom.DOMStringList;
export const DOMStringList = core.DOMStringList as object as InterfaceObject<DOMStringList>;

export type Document = dom.Document;
export const Document = core.Document as object as NodeInterface<Document>;

export type DocumentEvent = dom.DocumentEvent;
export const DocumentEvent = core.DocumentEvent as object as InterfaceObject<DocumentEvent>;

export type DocumentFragment = dom.DocumentFragment;
export const DocumentFragment = core.DocumentFragment as object as NodeInterface<DocumentFragment>;

export type DocumentType = dom.DocumentType;
export const DocumentType = core.DocumentType as object as NodeInterface<DocumentType>;

export type Element = dom.Element;
export const Element = core.Element as object as NodeInterface<Element>;

export type Entity = dom.Entity;
export const Entity = core.Entity as object as NodeInterface<Entity>;

export type EntityReference = dom.EntityReference;
export const EntityReference = core.EntityReference as object as NodeInterface<EntityReference>;

export type Event = dom.Event;
export const Event = core.Event as object as EventInterface<Event>;

export type EventException = dom.EventException;
export const EventException = core.EventException as object as ExceptionObject<EventException> &
  typeof EVENT_EXCEPTION_CODES;

export type EventTarget = dom.EventTarget;
export const EventTarget = core.EventTarget as object as InterfaceObject<EventTarget>;

export type MouseEvent = dom.MouseEvent;
export const MouseEvent = core.MouseEvent as object as EventInterface<MouseEvent>;

export type MutationEvent = dom.MutationEvent;
export const MutationEvent = core.MutationEvent as object as EventInterface<MutationEvent> &
  typeof dom.MutationEvent;

export type NamedNodeMap<Item extends Node = Node> = dom.NamedNodeMap<Item>;
export const NamedNodeMap = core.NamedNodeMap as object as InterfaceObject<NamedNodeMap>;

export type Node = dom.Node;
export const Node = core.Node as object as NodeInterface<Node>;

export type NodeList<Item extends Node = Node> = dom.NodeList<Item>;
export const NodeList = core.NodeList as object as InterfaceObject<NodeList>;

export type Notation = dom.Notation;
export const Notation = core.Notation as object as NodeInterface<Notation>;

export type ProcessingInstruction = dom.ProcessingInstruction;
export const ProcessingInstruction =
  core.ProcessingInstruction as object as NodeInterface<ProcessingInstruction>;

export type Text = dom.Text;
export const Text = core.Text as object as NodeInterface<Text>;

export type TypeInfo = dom.TypeInfo;
export const TypeInfo = core.TypeInfo as object as InterfaceObject<TypeInfo> & typeof dom.TypeInfo;

export type UIEvent = dom.UIEvent;
export const UIEvent = core.UIEvent as object as EventInterface<UIEvent>;

export type XPathEvaluator = dom.XPathEvaluator;
/** As in browsers, `new` makes one that takes the nodes of any document. */
export const XPathEvaluator = core.XPathEvaluator as object as new () => XPathEvaluator;

export type XPathException = dom.XPathException & {
  /** Where in the expression the fault is, from 1 and in characters. Null if it is not in the expression. */
  readonly column: number | null;
};
export const XPathException = core.XPathException as object as ExceptionObject<XPathException> &
  typeof XPATH_EXCEPTION_CODES;

export type XPathExpression = dom.XPathExpression;
export const XPathExpression = core.XPathExpression as object as InterfaceObject<XPathExpression>;

export type XPathNamespace = dom.XPathNamespace;
export const XPathNamespace = core.XPathNamespace as object as NodeInterface<XPathNamespace> &
  typeof dom.XPathNamespace;

export type XPathResult = dom.XPathResult;
export const XPathResult = core.XPathResult as object as InterfaceObject<XPathResult> &
  typeof dom.XPathResult;
