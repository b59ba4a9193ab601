// Making names, and writing them as Ballerina identifiers.

/** What the compiler's lexer reserves. Our grammar reserves fewer, as it must accept what any version does. */
const KEYWORDS = new Set(
  `abstract annotation any anydata as ascending base16 base64 boolean break by byte check checkpanic class client
  commit configurable conflict const continue decimal descending distinct do else enum equals error external fail
  false field final float flush foreach fork from function future handle if import in int is isolated join json let
  limit listener lock map match never new null object on order outer panic parameter private public readonly record
  remote resource retry return returns rollback select service source start stream string table transaction
  transactional trap true type typedesc typeof var wait where while worker xml xmlns`.split(/\s+/),
);

/** Keywords only in some places or versions. A needless quote is harmless. */
const NEAR_KEYWORDS = new Set(["_", "collect", "group", "key", "natural", "re", "version"]);

/** A name as it must be written wherever it is declared or used. The quote is no part of the name. */
export function identifier(name: string): string {
  return KEYWORDS.has(name) || NEAR_KEYWORDS.has(name) ? `'${name}` : asIdentifier(name);
}

export function isKeyword(word: string): boolean {
  return KEYWORDS.has(word);
}

/** With the escapes that a name such as `best-seller` needs. */
export function asIdentifier(name: string): string {
  return name.replace(/[^\w\u0080-\uffff]/g, "\\$&").replace(/^\d/, "'$&");
}

export function capitalised(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** `BestSeller` for `best_seller`. The result needs no quote or escape. */
export function pascalCase(name: string): string {
  const words = name.split(/[^A-Za-z\d]+/);
  return words.map(capitalised).join("").replace(/^\d+/, "");
}

/** The name, or the first of `name2`, `name3`… that is free. */
export function unusedName(name: string, isTaken: (candidate: string) => boolean): string {
  let candidate = name;
  for (let number = 2; isTaken(candidate); number++) candidate = `${name}${number}`;
  return candidate;
}
