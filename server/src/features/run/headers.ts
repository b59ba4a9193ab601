// A request's headers, and the secrets that they take from the environment.
import { RunFailure } from "./runFailure";

const REFERENCE = /\$\{env:([^{}]*)\}/g;
const NAME = /^[\w!#$%&'*+.^`|~-]+$/;
const VALUE = /^[\t\x20-\x7e\xa0-\xff]*$/;
/** These frame the request. With another `Host`, it would be for another server than the one that the user sees. */
const RESERVED = /^(?:host|connection|upgrade|content-length|transfer-encoding|expect|sec-websocket-.*)$/i;
/** Headers that are copied from another tool have these. The request is always JSON, and the answer is not unpacked. */
const OVERRULED = /^(?:content-type|accept-encoding)$/i;
/** A shorter value is no secret, and hiding it would garble the answer. */
const MIN_SECRET_LENGTH = 4;

export function secretsNamedIn(headers: Record<string, string>): string[] {
  const references = Object.values(headers).flatMap((value) => [...value.matchAll(REFERENCE)]);
  return [...new Set(references.map(([, name = ""]) => name))];
}

/** With each `${env:NAME}` replaced. No message quotes a value, or a name that may have a value in it. */
export function fillHeaders(
  written: Record<string, unknown>,
  environment: Record<string, string | undefined>,
): { headers: Record<string, string>; secrets: Secrets } {
  const used = new Map<string, string>();
  const wanted = Object.entries(written).filter(([name]) => !OVERRULED.test(name));
  const filled = wanted.map(([name, template]): [string, string] => {
    if (!NAME.test(name)) {
      throw new RunFailure(
        "The name of a header has a character that HTTP does not allow, such as a space or a colon.",
      );
    }
    if (RESERVED.test(name)) throw new RunFailure(`The header \`${name}\` cannot be set. Remove it.`);
    if (typeof template !== "string") throw new RunFailure(`The header \`${name}\` must be a string.`);
    const value = template.replace(REFERENCE, (reference, variable: string) => {
      const secret = Object.hasOwn(environment, variable) ? environment[variable] : undefined;
      if (secret) return (used.set(secret.trim(), reference), secret);
      throw new RunFailure(
        `The header \`${name}\` needs the environment variable \`${variable}\`, which is not set. Set it, and start the editor again.`,
      );
    });
    if (VALUE.test(value)) return [name, value];
    throw new RunFailure(`The header \`${name}\` has a line break, or another character that HTTP does not allow.`);
  });
  return { headers: Object.fromEntries(filled), secrets: new Secrets(used) };
}

/** A server may repeat what it was sent, so all that comes back passes through here. */
export class Secrets {
  private readonly references = new Map<string, string>();
  private readonly pattern: RegExp | undefined;

  constructor(referencesByValue: Map<string, string>) {
    for (const [value, reference] of referencesByValue) {
      if (value.length < MIN_SECRET_LENGTH) continue;
      for (const form of [value, encodeURIComponent(value), JSON.stringify(value).slice(1, -1)]) {
        this.references.set(form, reference);
      }
    }
    const forms = [...this.references.keys()].sort((a, b) => b.length - a.length);
    const escaped = forms.map((form) => form.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
    this.pattern = forms.length > 0 ? new RegExp(escaped.join("|"), "g") : undefined;
  }

  get isEmpty(): boolean {
    return !this.pattern;
  }

  hiddenIn(text: string): string {
    return this.pattern ? text.replace(this.pattern, (form) => this.references.get(form) ?? "") : text;
  }
}
