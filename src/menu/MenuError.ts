export type MenuErrorCode =
  | 'invalid-json'
  | 'html-page'
  | 'unknown-shape'
  | 'ambiguous'
  | 'not-found'
  | 'unauthorized'
  | 'wordpress-error'
  | 'too-large'
  | 'invalid-option'
  | 'network'
  | 'timeout'
  | 'http'
  | 'incomplete';

/** Thrown for what cannot be read or fetched. The message names the cause and the cure. */
export class MenuError extends Error {
  override name = 'MenuError';
  declare readonly code: MenuErrorCode;
  /** The HTTP status, where a reply caused the error. */
  declare readonly status?: number;

  constructor(code: MenuErrorCode, message: string, status?: number) {
    super(message);
    this.code = code;
    if (status) this.status = status;
  }
}
