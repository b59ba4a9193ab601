/** Why an operation was not sent, or got no answer. Its message is for the user. */
export class RunFailure extends Error {
  constructor(
    message: string,
    /** Of HTTP, if it got that far. */
    readonly status?: number,
  ) {
    super(message);
  }
}
