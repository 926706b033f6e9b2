import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import * as java from '../../core/entry/java.js';
import { findCommand, lacks } from '../support/needs.js';

const XML = '<!DOCTYPE p:a [<!ENTITY e "x">]><p:a xmlns:p="urn:p">&e;</p:a>';

describe('DocumentBuilderFactory', () => {
  it("has JAXP's defaults, and a builder keeps the settings that it was made with", () => {
    const factory = java.DocumentBuilderFactory.newInstance();
    const plain = factory.newDocumentBuilder();
    expect([factory.isNamespaceAware(), factory.isExpandEntityReferences(), factory.isValidating()]).toEqual([
      false,
      true,
      false,
    ]);
    factory.setNamespaceAware(true);
    factory.setExpandEntityReferences(false);
    const read = (builder) => {
      const root = builder.parse(XML).getDocumentElement();
      return [builder.isNamespaceAware(), root.getNamespaceURI(), root.getFirstChild().constructor];
    };
    expect(read(plain)).toEqual([false, null, java.Text]);
    expect(read(factory.newDocumentBuilder())).toEqual([true, 'urn:p', java.EntityReference]);
  });

  it('refuses to validate, and settings that are no booleans', () => {
    const factory = java.DocumentBuilderFactory.newInstance();
    expect(() => factory.setNamespaceAware('false')).toThrow('setNamespaceAware: expected a boolean');
    factory.setValidating(true);
    expect(() => factory.newDocumentBuilder()).toThrow(java.ParserConfigurationException);
  });
});

describe('DocumentBuilder', () => {
  const newBuilder = () => java.DocumentBuilderFactory.newInstance().newDocumentBuilder();

  it('makes empty documents of its implementation', () => {
    const doc = newBuilder().newDocument();
    expect(doc.hasChildNodes()).toBe(false);
    expect(doc.getImplementation()).toBe(newBuilder().getDOMImplementation());
    expect(doc.appendChild(doc.createElement('a'))).toBe(doc.getDocumentElement());
  });

  it('parses bytes, and says where XML is malformed', () => {
    expect(newBuilder().parse(Buffer.from('<é/>')).getDocumentElement().getTagName()).toBe('é');
    expect(() => newBuilder().parse('<a>\n</b>')).toThrow(java.XmlParseError);
    expect(() => newBuilder().parse('<a>\n</b>')).toThrow(expect.objectContaining({ line: 2 }));
  });

  it('says that a string is no URI', () => {
    expect(() => newBuilder().parse('books.xml')).toThrow('readFileSync');
  });

  it('reads an external entity only through a resolver', () => {
    const builder = newBuilder();
    const parse = () =>
      builder.parse('<!DOCTYPE a [<!ENTITY e PUBLIC "pub" "e.txt">]><a>&e;</a>', 'file:///in/a.xml');
    expect(parse().getDocumentElement().getTextContent()).toBe('');
    builder.setEntityResolver({ resolveEntity: (publicId, systemId) => `${publicId} ${systemId}` });
    expect(parse().getDocumentElement().getTextContent()).toBe('pub file:///in/e.txt');
  });
});

const CORE = `Attr CDATASection CharacterData Comment DOMException DOMImplementation Document DocumentFragment
  DocumentType Element Entity EntityReference NamedNodeMap Node NodeList Notation ProcessingInstruction Text
  DOMConfiguration DOMError DOMLocator DOMStringList TypeInfo`;
const XPATH = 'XPathEvaluator XPathExpression XPathNamespace XPathResult';
const EVENTS = 'DocumentEvent Event EventException EventTarget MouseEvent MutationEvent UIEvent';

const words = (text) => text.match(/\w+/g);

describe.skipIf(lacks(findCommand('javap'), 'a JDK'))("beside the JDK's org.w3c.dom", () => {
  it('has every method and constant of Levels 1 to 3, with the same arity or value', () => {
    const classes = [
      ...words(CORE).map((name) => `org.w3c.dom.${name}`),
      ...words(EVENTS).map((name) => `org.w3c.dom.events.${name}`),
      ...words(XPATH).map((name) => `org.w3c.dom.xpath.${name}`),
    ];
    const listing = execFileSync('javap', ['-constants', ...classes], { encoding: 'utf8' });
    const [theirs, ours] = [{}, {}];
    for (const [, name, body] of listing.matchAll(/^public \w+ [\w.]+\.(\w+) .*?\{([^]*?)^\}/gm)) {
      const compare = (member, expected, found) => {
        theirs[`${name}.${member}`] = expected;
        ours[`${name}.${member}`] = found;
      };
      for (const [, member, value] of body.matchAll(/static final \w+ (\w+) = (\d+);/g))
        compare(member, Number(value), java[name][member]);
      for (const [, member, list] of body.matchAll(/abstract \S+ (\w+)\((.*?)\)/g))
        compare(member, list === '' ? 0 : list.split(',').length, java[name].prototype[member]?.length);
    }
    expect(Object.keys(theirs).length).toBeGreaterThan(250);
    expect(ours).toEqual(theirs);
  });
});
