package idlsmith.dom.internal;

import java.util.Objects;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

public class JdkDocument extends DocumentImpl {
  @Override
  public Text createTextNode(String data) {
    return super.createTextNode(Objects.toString(data, ""));
  }

  @Override
  public Node importNode(Node node, boolean deep) {
    return isForeign(node) ? ForeignNodes.copy(this, node, deep) : super.importNode(node, deep);
  }

  /** Null tells the program to import it. */
  @Override
  public Node adoptNode(Node source) {
    return isForeign(source) ? null : super.adoptNode(source);
  }
}
