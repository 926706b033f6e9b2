package idlsmith.dom.internal;

import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.DOMException;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSInput;
import org.w3c.dom.ls.LSOutput;
import org.w3c.dom.ls.LSParser;
import org.w3c.dom.ls.LSSerializer;

/** Many programs save through an LSSerializer. The JDK's can write any DOM, so this lends it. */
public class JdkImplementation extends DOMImplementationImpl implements DOMImplementationLS {
  private static DOMImplementationLS ofJdk() {
    try {
      return (DOMImplementationLS) DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().getDOMImplementation();
    } catch (ParserConfigurationException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  private static boolean isLoadAndSave(String feature, String version) {
    return feature != null && feature.matches("(?i)\\+?LS") && (version == null || version.matches("(3\\.0)?"));
  }

  @Override
  public boolean hasFeature(String feature, String version) {
    return isLoadAndSave(feature, version) || super.hasFeature(feature, version);
  }

  @Override
  public Object getFeature(String feature, String version) {
    return isLoadAndSave(feature, version) ? this : super.getFeature(feature, version);
  }

  @Override
  public LSSerializer createLSSerializer() {
    return ofJdk().createLSSerializer();
  }

  @Override
  public LSOutput createLSOutput() {
    return ofJdk().createLSOutput();
  }

  @Override
  public LSInput createLSInput() {
    return ofJdk().createLSInput();
  }

  @Override
  public LSParser createLSParser(short mode, String schemaType) {
    throw new DOMException(DOMException.NOT_SUPPORTED_ERR, "There is no LSParser. Use a DocumentBuilder");
  }
}
