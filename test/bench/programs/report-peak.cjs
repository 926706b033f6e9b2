// Preloaded into a program, to tell its peak memory on a descriptor of its own.
process.on('exit', () => require('node:fs').writeSync(3, String(process.resourceUsage().maxRSS * 1024)));
