const start = performance.now();
const { parseXml } = await import('idlsmith/dom');
const answer = parseXml('<a/>').documentElement.tagName;
const time = performance.now() - start;
console.log(JSON.stringify({ time, answer }));
