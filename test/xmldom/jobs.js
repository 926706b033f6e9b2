// Whole jobs of libraries that are built on xmldom. Each loads its library, makes an input of `count` items,
// and returns the function that does the work.
const W = 'http://schemas.openxmlformats.org/wordprocessingml/2006/main';
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const EXCLUSIVE = 'http://www.w3.org/2001/10/xml-exc-c14n#';
const INCLUSIVE = 'http://www.w3.org/TR/2001/REC-xml-c14n-20010315';

const load = async (name) => {
  const module = await import(name);
  return { ...module.default, ...module };
};
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const repeat = (count, make) => times(count, make).join('');

async function docx(body) {
  const PizZip = (await import('pizzip')).default;
  const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n';
  const type = 'application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml';
  const relation = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument';
  return new PizZip()
    .file(
      '[Content_Types].xml',
      `${declaration}<Types xmlns="${PACKAGE}/content-types"><Default Extension="xml" ContentType="application/xml"/><Override PartName="/word/document.xml" ContentType="${type}"/></Types>`,
    )
    .file(
      '_rels/.rels',
      `${declaration}<Relationships xmlns="${PACKAGE}/relationships"><Relationship Id="r1" Type="${relation}" Target="word/document.xml"/></Relationships>`,
    )
    .file(
      'word/document.xml',
      `${declaration}<w:document xmlns:w="${W}"><w:body>${body}</w:body></w:document>`,
    )
    .generate({ type: 'nodebuffer' });
}

const run = (text, style = '') =>
  `<w:r><w:rPr>${style}<w:sz w:val="22"/></w:rPr><w:t xml:space="preserve">${text}</w:t></w:r>`;

async function sign(xml, privateKey, { xpath, canonicalization, location }) {
  const { SignedXml } = await load('xml-crypto');
  const signer = new SignedXml({
    privateKey,
    canonicalizationAlgorithm: canonicalization,
    signatureAlgorithm: 'http://www.w3.org/2001/04/xmldsig-more#rsa-sha256',
  });
  signer.addReference({
    xpath,
    digestAlgorithm: 'http://www.w3.org/2001/04/xmlenc#sha256',
    transforms: ['http://www.w3.org/2000/09/xmldsig#enveloped-signature', canonicalization],
  });
  signer.computeSignature(xml, { prefix: 'ds', location });
  return signer.getSignedXml();
}

export async function verifies(xml, publicKey) {
  const { SignedXml } = await load('xml-crypto');
  const verifier = new SignedXml({ publicCert: publicKey });
  verifier.loadSignature(/<ds:Signature.*<\/ds:Signature>/s.exec(xml)[0]);
  return verifier.checkSignature(xml);
}

export const LIBRARY_JOBS = {
  async plist(count) {
    const { build, parse } = await load('plist');
    const tracks = times(count, (id) => ({
      id,
      name: `Tea & <cake> ${id} é`,
      rating: id / 4,
      loved: id % 2 === 0,
      tags: ['a', ''],
      added: new Date(id * 1e9),
    }));
    const xml = build({ tracks });
    return () => parse(xml);
  },

  async mammoth(count) {
    const { convertToHtml } = await load('mammoth');
    const paragraph = (index) =>
      `<w:p><w:pPr><w:jc w:val="left"/></w:pPr>${run(`Part ${index} &amp; `)}${run('thé', '<w:b/>')}${run(' ends.', '<w:i/>')}</w:p>`;
    const buffer = await docx(repeat(count, paragraph));
    return () => convertToHtml({ buffer });
  },

  async docxtemplater(count) {
    const [Docxtemplater, PizZip] = [
      (await import('docxtemplater')).default,
      (await import('pizzip')).default,
    ];
    const template = await docx(
      ['{#people}', 'Dear {name}', '{/people}'].map((text) => `<w:p>${run(text)}</w:p>`).join(''),
    );
    return () => {
      const document = new Docxtemplater(new PizZip(template), { paragraphLoop: true });
      document.render({ people: times(count, (index) => ({ name: `A & B ${index}` })) });
      return Object.values(document.getZip().files).map((file) => [file.name, file.asText()]);
    };
  },

  async xpath(count) {
    const [{ DOMParser }, { useNamespaces }] = [await load('@xmldom/xmldom'), await load('xpath')];
    const books = repeat(
      count,
      (id) =>
        `\n <book id="b${id}" p:year="${1990 + id}" xml:lang="en"><title>T${id}</title><!--c--><![CDATA[<]]></book>`,
    );
    const expressions = [
      '//d:book[@p:year > 1991]/d:title',
      'id("b1")',
      '//@*',
      'count(//node())',
      '/node()',
      '//d:title[lang("en")]/text()',
      'name(/*/namespace::p)',
      '//comment()[1]/preceding::d:title | /*/*[last()]',
    ];
    return () => {
      const document = new DOMParser().parseFromString(
        `<?xml version="1.0"?>\n<shelf xmlns="urn:d" xmlns:p="urn:p">${books}</shelf>`,
        'text/xml',
      );
      const select = useNamespaces({ d: 'urn:d', p: 'urn:p' });
      return expressions.map((expression) => String(select(expression, document)));
    };
  },

  async 'xml-crypto'(count, { privateKey, publicKey }) {
    const lines = repeat(count, (index) => `\n  <p:line b="&quot;" a="${index}">thé &amp; <x/></p:line>`);
    const xml = `<?xml version="1.0"?>\n<order xmlns="urn:o" xmlns:p="urn:p"><lines>${lines}</lines></order>`;
    return async () => {
      const signed = [
        await sign(xml, privateKey, { xpath: '/*', canonicalization: EXCLUSIVE }),
        await sign(xml, privateKey, { xpath: "//*[local-name() = 'lines']", canonicalization: INCLUSIVE }),
      ];
      const forged = signed[0].replace('a="0"', 'a="9"');
      return {
        signed,
        verdicts: await Promise.all([...signed, forged].map((each) => verifies(each, publicKey))),
      };
    };
  },

  async '@node-saml/node-saml'(count, { privateKey, publicKey }) {
    const { SAML } = await load('@node-saml/node-saml');
    const SAML2 = 'urn:oasis:names:tc:SAML:2.0';
    const attributes = repeat(
      count,
      (index) =>
        `<s:Attribute Name="a${index}"><s:AttributeValue>v &amp; ${index}</s:AttributeValue></s:Attribute>`,
    );
    const assertion = `<s:Assertion ID="_a" Version="2.0" IssueInstant="2020-01-01T00:00:00Z"><s:Issuer>idp</s:Issuer><s:Subject><s:NameID>ann@example.org</s:NameID></s:Subject><s:AttributeStatement>${attributes}</s:AttributeStatement></s:Assertion>`;
    const response = `<p:Response xmlns:p="${SAML2}:protocol" xmlns:s="${SAML2}:assertion" ID="_r" Version="2.0"><p:Status><p:StatusCode Value="${SAML2}:status:Success"/></p:Status>${assertion}</p:Response>`;
    const location = { reference: "//*[local-name() = 'Issuer']", action: 'after' };
    const saml = new SAML({
      callbackUrl: 'https://sp.example/',
      issuer: 'sp',
      idpCert: publicKey,
      audience: false,
      wantAuthnResponseSigned: false,
    });
    const validate = (xml) =>
      saml.validatePostResponseAsync({ SAMLResponse: Buffer.from(xml).toString('base64') }).then(
        ({ profile }) => ({ ...profile, assertion: profile.getAssertionXml() }),
        () => 'refused',
      );
    return async () => {
      const signed = await sign(response, privateKey, {
        xpath: "//*[@ID = '_a']",
        canonicalization: EXCLUSIVE,
        location,
      });
      return Promise.all([signed, signed.replace('ann@', 'bob@'), 'no XML'].map(validate));
    };
  },

  async 'speech-rule-engine'(count) {
    const engine = await load('speech-rule-engine');
    await engine.setupEngine({ locale: 'en' });
    await engine.engineReady();
    const formula = (index) =>
      `<math xmlns="http://www.w3.org/1998/Math/MathML"><mi>x</mi><mo>=</mo><mfrac><mrow><mo>-</mo><mi>b</mi><mo>${index % 2 ? '&pm;' : '±'}</mo><msqrt><msup><mi>b</mi><mn>${index}</mn></msup></msqrt></mrow><mrow><mn>2</mn><mi>a</mi></mrow></mfrac><mfenced><mtable><mtr><mtd><mi>c</mi></mtd><mtd><mn>1</mn></mtd></mtr></mtable></mfenced></math>`;
    return () =>
      times(count, formula).map((xml) => [
        engine.toSpeech(xml),
        String(engine.toSemantic(xml)),
        String(engine.toEnriched(xml)),
      ]);
  },
};
