// Names that every module has already. Only an early compiler is on record as refusing them, so this is no error.
import { PREDECLARED_TYPES } from "../../project/resolve";
import { defineRule } from "../kit/rule";

export const predeclaredNames = defineRule({
  codes: {},

  onType({ type: { definition } }, report) {
    if (!definition) return;
    const { declaration, scope } = definition;
    for (const { name } of [declaration, ...(declaration.kind === "enum" ? declaration.members : [])]) {
      if (!PREDECLARED_TYPES.includes(name.text)) continue;
      const message = `The compiler declares \`${name.text}\` in every module, and may refuse this as a "redeclared builtin symbol". Rename it.`;
      report("MAY_NOT_COMPILE", { node: name, scope }, message, { isAdvice: true });
    }
  },
});
