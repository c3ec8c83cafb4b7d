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
  /** WordPress's own code, such as `rest_no_route`, where its reply had one. */
  declare readonly wordpressCode?: string;

  constructor(code: MenuErrorCode, message: string, status?: number, wordpressCode?: string) {
    super(message);
    this.code = code;
    if (status) this.status = status;
    if (wordpressCode) this.wordpressCode = wordpressCode;
  }
}

export const hasWordPressCode = (error: unknown, code: string): boolean =>
  error instanceof MenuError && error.wordpressCode === code;
