const start = performance.now();
const { DOMParser } = await import('@xmldom/xmldom');
const answer = new DOMParser().parseFromString('<a/>', 'application/xml').documentElement.tagName;
const time = performance.now() - start;
console.log(JSON.stringify({ time, answer }));
