// Once this is imported, whatever asks for xmldom gets the built idlsmith/xmldom.
import Module, { createRequire, register } from 'node:module';

const XMLDOM = /^@xmldom\/xmldom(\/lib\/dom)?$/;

const required = createRequire(import.meta.url).resolve('idlsmith/xmldom');
const resolveFilename = Module._resolveFilename;
Module._resolveFilename = (request, ...rest) =>
  XMLDOM.test(request) ? required : resolveFilename.call(Module, request, ...rest);

const hook = `export const resolve = (specifier, context, next) => ${XMLDOM}.test(specifier)
  ? next('idlsmith/xmldom', { ...context, parentURL: ${JSON.stringify(import.meta.url)} })
  : next(specifier, context);`;
register(`data:text/javascript,${encodeURIComponent(hook)}`);
