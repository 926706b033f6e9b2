export class EventException extends Error {
  readonly code: number;

  constructor(code: number, message?: string) {
    super(message);
    this.code = code;
  }

  override get name(): string {
    return 'EventException';
  }

  get [Symbol.toStringTag](): string {
    return 'EventException';
  }
}
