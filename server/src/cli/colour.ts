import { type Channel, isTerminal } from "./terminal";

const CODES = { bold: "1", dim: "2", red: "1;31", green: "1;32", yellow: "1;33", blue: "1;34", cyan: "1;36" } as const;

export type Style = keyof typeof CODES;
export type Paint = (style: Style, text: string) => string;

const PLAIN: Paint = (_style, text) => text;

/** Colour on a terminal. FORCE_COLOR outranks NO_COLOR, as it does in Node. */
export function paintFor(channel: Channel): Paint {
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  const isOn = FORCE_COLOR
    ? !["0", "false"].includes(FORCE_COLOR)
    : !NO_COLOR && TERM !== "dumb" && isTerminal(channel);
  return isOn ? (style, text) => text && `\x1b[${CODES[style]}m${text}\x1b[0m` : PLAIN;
}
