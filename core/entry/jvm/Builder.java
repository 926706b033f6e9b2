package idlsmith.dom.jaxp;

import idlsmith.dom.Content;
import idlsmith.dom.Documents;
import idlsmith.dom.EntityLoader;
import idlsmith.dom.WarningListener;
import idlsmith.dom.XmlOptions;
import idlsmith.dom.XmlParseError;
import java.io.IOException;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.validation.Schema;
import org.w3c.dom.DOMImplementation;
import org.w3c.dom.Document;
import org.xml.sax.EntityResolver;
import org.xml.sax.ErrorHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

final class Builder extends DocumentBuilder {
  private final boolean isNamespaceAware;
  private final XmlOptions.Builder options;
  private EntityResolver resolver;
  private ErrorHandler handler;

  Builder(boolean isNamespaceAware, XmlOptions.Builder options) {
    this.isNamespaceAware = isNamespaceAware;
    this.options = options.namespaces(isNamespaceAware);
  }

  @Override
  public Document parse(InputSource source) throws SAXException, IOException {
    if (source == null) throw new IllegalArgumentException("The InputSource is null");
    Hooks hooks = new Hooks(resolver, handler);
    String url = Sources.absolute(source.getSystemId());
    try {
      return Documents.parseXml(Sources.read(source), options.url(url).loader(hooks).onWarning(hooks).build());
    } catch (XmlParseError error) {
      String publicId = url == null || url.equals(error.getUrl()) ? source.getPublicId() : null;
      SAXParseException located =
          new SAXParseException(error.getReason(), publicId, error.getUrl(), error.getLine(), error.getColumn());
      if (handler != null) handler.fatalError(located);
      throw located;
    }
  }

  /** What these throw comes out of `parseXml` as it is, and `parse` declares it. */
  private record Hooks(EntityResolver resolver, ErrorHandler handler) implements EntityLoader, WarningListener {
    @Override
    public Content call(String publicId, String url) {
      try {
        InputSource source = resolver == null ? null : resolver.resolveEntity(publicId, Sources.absolute(url));
        return source == null ? null : Sources.read(source);
      } catch (SAXException | IOException failure) {
        throw Builder.<RuntimeException>rethrow(failure);
      }
    }

    /** The JDK would have read the entity, so its loss must not be silent. */
    @Override
    public void call(String message, int line, int column, String url) {
      try {
        if (handler != null) handler.warning(new SAXParseException(message, null, url, line, column));
        else System.err.println("[Warning] " + (url == null ? "" : url) + ":" + line + ":" + column + ": " + message);
      } catch (SAXException failure) {
        throw Builder.<RuntimeException>rethrow(failure);
      }
    }
  }

  @SuppressWarnings("unchecked")
  private static <T extends Exception> T rethrow(Exception failure) throws T {
    throw (T) failure;
  }

  @Override
  public Document newDocument() {
    return getDOMImplementation().createDocument(null, null, null);
  }

  @Override
  public DOMImplementation getDOMImplementation() {
    return Documents.getImplementation();
  }

  @Override
  public void setEntityResolver(EntityResolver resolver) {
    this.resolver = resolver;
  }

  @Override
  public void setErrorHandler(ErrorHandler handler) {
    this.handler = handler;
  }

  @Override
  public void reset() {
    resolver = null;
    handler = null;
  }

  @Override
  public boolean isNamespaceAware() {
    return isNamespaceAware;
  }

  @Override
  public boolean isValidating() {
    return false;
  }

  @Override
  public boolean isXIncludeAware() {
    return false;
  }

  @Override
  public Schema getSchema() {
    return null;
  }
}
