package idlsmith.dom.internal;

import org.w3c.dom.DOMException;
import org.w3c.dom.Node;

/** Meets the nodes of other DOMs, which the core cannot see. A DOMResult makes the JDK's own, for one. */
public class JdkNode extends NodeImpl {
  static boolean isForeign(Node node) {
    return node != null && !(node instanceof Handle);
  }

  private static Node own(Node node, short code) {
    if (isForeign(node)) throw new DOMException(code, "The node belongs to another DOM. importNode makes a copy of it");
    return node;
  }

  @Override
  public Node appendChild(Node newChild) {
    return super.appendChild(own(newChild, DOMException.WRONG_DOCUMENT_ERR));
  }

  @Override
  public Node insertBefore(Node newChild, Node refChild) {
    return super.insertBefore(own(newChild, DOMException.WRONG_DOCUMENT_ERR), own(refChild, DOMException.NOT_FOUND_ERR));
  }

  @Override
  public Node replaceChild(Node newChild, Node oldChild) {
    return super.replaceChild(own(newChild, DOMException.WRONG_DOCUMENT_ERR), own(oldChild, DOMException.NOT_FOUND_ERR));
  }

  @Override
  public Node removeChild(Node oldChild) {
    return super.removeChild(own(oldChild, DOMException.NOT_FOUND_ERR));
  }

  @Override
  public short compareDocumentPosition(Node other) {
    return super.compareDocumentPosition(own(other, DOMException.NOT_SUPPORTED_ERR));
  }

  @Override
  public boolean isSameNode(Node other) {
    return equals(other);
  }

  /** The other DOM knows how to compare itself with any. */
  @Override
  public boolean isEqualNode(Node other) {
    return isForeign(other) ? other.isEqualNode(this) : super.isEqualNode(other);
  }
}
