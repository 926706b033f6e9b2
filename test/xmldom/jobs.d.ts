// The jobs that the benchmark runs.
export const LIBRARY_JOBS: Record<'plist' | 'xpath' | 'mammoth', (count: number) => Promise<() => unknown>>;
