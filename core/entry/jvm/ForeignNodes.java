package idlsmith.dom.internal;

import org.w3c.dom.Attr;
import org.w3c.dom.DOMException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/** `importNode` for a node of another DOM, by way of the interfaces that both have. */
final class ForeignNodes {
  private ForeignNodes() {}

  static Node copy(Document document, Node root, boolean deep) {
    Node copy = shallowCopy(document, root);
    for (Node from = root; deep; ) {
      boolean hasContent = from.getNodeType() == Node.ELEMENT_NODE || from.getNodeType() == Node.DOCUMENT_FRAGMENT_NODE;
      if (hasContent && from.hasChildNodes()) {
        from = from.getFirstChild();
      } else {
        for (; from != root && from.getNextSibling() == null; from = from.getParentNode()) copy = copy.getParentNode();
        if (from == root) break;
        from = from.getNextSibling();
        copy = copy.getParentNode();
      }
      copy = copy.appendChild(shallowCopy(document, from));
    }
    return copy;
  }

  private static Node shallowCopy(Document document, Node node) {
    String name = node.getNodeName(), value = node.getNodeValue();
    boolean isLevel1 = node.getLocalName() == null;
    switch (node.getNodeType()) {
      case Node.ELEMENT_NODE:
        Element element = isLevel1 ? document.createElement(name) : document.createElementNS(node.getNamespaceURI(), name);
        NamedNodeMap attributes = node.getAttributes();
        for (int index = 0; index < attributes.getLength(); index++) {
          Attr each = (Attr) attributes.item(index);
          if (!each.getSpecified()) continue;
          if (each.getLocalName() == null) element.setAttribute(each.getName(), each.getValue());
          else element.setAttributeNS(each.getNamespaceURI(), each.getName(), each.getValue());
        }
        return element;
      case Node.ATTRIBUTE_NODE:
        Attr attr = isLevel1 ? document.createAttribute(name) : document.createAttributeNS(node.getNamespaceURI(), name);
        attr.setValue(value);
        return attr;
      case Node.TEXT_NODE: return document.createTextNode(value);
      case Node.CDATA_SECTION_NODE: return document.createCDATASection(value);
      case Node.COMMENT_NODE: return document.createComment(value);
      case Node.PROCESSING_INSTRUCTION_NODE: return document.createProcessingInstruction(name, value);
      case Node.ENTITY_REFERENCE_NODE: return document.createEntityReference(name);
      case Node.DOCUMENT_FRAGMENT_NODE: return document.createDocumentFragment();
      default: throw new DOMException(DOMException.NOT_SUPPORTED_ERR, "The node " + name + " cannot be imported");
    }
  }
}
