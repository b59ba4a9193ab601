// The way into the syntax layer.
import { Document } from "./document";
import { LIMITS, type Limits } from "./limits";
import { Trees } from "./pieces/trees";
import type { FileSummary } from "./summary";
import { Engine } from "./tree/engine";
import { loadLanguage } from "./tree/language";

export interface BallerinaParser {
  /** For a file, whose text may change and whose bodies may be asked about. */
  open(): Document;
  summarise(text: string): FileSummary;
}

interface ParserOptions {
  /** Holds both `.wasm` files. Without it they are taken from where a checkout has them. */
  wasmFolder?: string;
  limits?: Partial<Limits>;
}

export async function loadParser({ wasmFolder, limits }: ParserOptions = {}): Promise<BallerinaParser> {
  const trees = new Trees(new Engine(await loadLanguage(wasmFolder), { ...LIMITS, ...limits }));
  return {
    open: () => new Document(trees),
    summarise(text) {
      const document = new Document(trees);
      const summary = document.update(text);
      document.dispose();
      return summary;
    },
  };
}
