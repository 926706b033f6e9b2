package idlsmith.dom.jaxp;

import idlsmith.dom.ExternalKind;
import idlsmith.dom.XmlOptions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.validation.Schema;

/** What <code>DocumentBuilderFactory.newInstance()</code> gives once the jar is on the class path. */
public final class BuilderFactory extends DocumentBuilderFactory {
  private static final String SAX = "http://xml.org/sax/features/", XERCES = "http://apache.org/xml/features/";
  private static final String NO_DOCTYPE = XERCES + "disallow-doctype-decl";
  private static final String NAMESPACES = SAX + "namespaces";
  private static final Map<String, ExternalKind> READS = Map.of(
      SAX + "external-general-entities", ExternalKind.GENERAL,
      SAX + "external-parameter-entities", ExternalKind.PARAMETER,
      XERCES + "nonvalidating/load-external-dtd", ExternalKind.SUBSET);
  /** These can only be off. */
  private static final List<String> LACKING = List.of(
      SAX + "validation", XERCES + "validation/schema", XERCES + "validation/dynamic", XERCES + "xinclude");
  /** A program cannot tell whether these are on. The limits of secure processing always hold. */
  private static final List<String> HARMLESS = List.of(
      XMLConstants.FEATURE_SECURE_PROCESSING, XERCES + "dom/defer-node-expansion", XERCES + "nonvalidating/load-dtd-grammar");

  private final Map<String, Boolean> features = new HashMap<>(Map.of(NO_DOCTYPE, false));
  /** They say what may be read without a resolver, and nothing ever is. */
  private final Map<String, Object> access =
      new HashMap<>(Map.of(XMLConstants.ACCESS_EXTERNAL_DTD, "", XMLConstants.ACCESS_EXTERNAL_SCHEMA, ""));
  private Schema schema;
  private boolean includes;

  public BuilderFactory() {
    for (String name : READS.keySet()) features.put(name, true);
    for (String name : HARMLESS) features.put(name, true);
    for (String name : LACKING) features.put(name, false);
  }

  @Override
  public DocumentBuilder newDocumentBuilder() throws ParserConfigurationException {
    if (isValidating() || schema != null) throw refusal("does not validate");
    if (includes) throw refusal("does not process XInclude");
    List<ExternalKind> skipped = new ArrayList<>();
    for (String name : READS.keySet()) if (!features.get(name)) skipped.add(READS.get(name));
    return new Builder(isNamespaceAware(), XmlOptions.builder()
        .expandEntityReferences(isExpandEntityReferences())
        .comments(!isIgnoringComments())
        .cdataSections(!isCoalescing())
        .elementContentWhitespace(!isIgnoringElementContentWhitespace())
        .doctype(!features.get(NO_DOCTYPE))
        .skipped(skipped));
  }

  @Override
  public boolean getFeature(String name) throws ParserConfigurationException {
    if (name.equals(NAMESPACES)) return isNamespaceAware();
    if (!features.containsKey(name)) throw refusal("has no feature " + name);
    return features.get(name);
  }

  @Override
  public void setFeature(String name, boolean value) throws ParserConfigurationException {
    if (getFeature(name) == value) return;
    if (LACKING.contains(name)) throw refusal("cannot turn on " + name);
    if (name.equals(NAMESPACES)) setNamespaceAware(value);
    else features.put(name, value);
  }

  @Override
  public Object getAttribute(String name) {
    try {
      return access.containsKey(name) ? access.get(name) : getFeature(name);
    } catch (ParserConfigurationException unknown) {
      throw new IllegalArgumentException("idlsmith's parser has no attribute " + name);
    }
  }

  /** A feature can be set as an attribute too, as in the JDK's factory. */
  @Override
  public void setAttribute(String name, Object value) {
    if (!getAttribute(name).getClass().isInstance(Objects.requireNonNullElse(value, "")))
      throw new IllegalArgumentException("The attribute " + name + " cannot be " + value);
    try {
      if (value instanceof Boolean flag) setFeature(name, flag);
      else access.put(name, Objects.requireNonNullElse(value, ""));
    } catch (ParserConfigurationException refused) {
      throw new IllegalArgumentException(refused.getMessage());
    }
  }

  @Override
  public Schema getSchema() {
    return schema;
  }

  @Override
  public void setSchema(Schema schema) {
    this.schema = schema;
  }

  @Override
  public boolean isXIncludeAware() {
    return includes;
  }

  @Override
  public void setXIncludeAware(boolean state) {
    includes = state;
  }

  private static ParserConfigurationException refusal(String reason) {
    return new ParserConfigurationException(
        "idlsmith's parser " + reason + ". DocumentBuilderFactory.newDefaultInstance() gives the JDK's own");
  }
}
