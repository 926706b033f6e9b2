package idlsmith.dom.internal;

import java.util.Objects;
import org.w3c.dom.ElementTraversal;

/** The JDK's DOM takes a null value for an empty one. */
public class JdkElement extends ElementImpl implements ElementTraversal {
  @Override
  public void setAttribute(String name, String value) {
    super.setAttribute(name, Objects.toString(value, ""));
  }

  @Override
  public void setAttributeNS(String namespaceURI, String qualifiedName, String value) {
    super.setAttributeNS(namespaceURI, qualifiedName, Objects.toString(value, ""));
  }
}
