// The module and the file that each type is in, or goes to.
import { basename } from "node:path";
import type { Module, Scope } from "../../project/module";
import { isPublic } from "../../rules/kit/fixing/draft";
import { dependsOn } from "../../rules/kit/fixing/imports";
import { KIND_NAMES } from "../../schema/model";
import { named, slotsOf, type WantedSchema, type WantedType } from "../wanted/model";
import type { ExistingCode } from "./code";

export const TYPES_FILE = "types.bal";

export class Modules {
  /** The new types that go to another module than the service's. */
  private readonly elsewhere = new Map<WantedType, Module>();
  private readonly files = new Map<Module, Scope>();

  /** A module cannot import the service's, which imports it. So the new types that its types need go there too. */
  constructor(
    schema: WantedSchema,
    private readonly code: ExistingCode,
  ) {
    const waiting = schema.types.filter((type) => this.moduleOf(type) !== code.home && code.canGrow(type));
    for (const user of waiting) {
      const module = this.moduleOf(user);
      for (const type of [...user.members, ...slotsOf([user]).map(({ field }) => field.type)]) {
        // The compiler looks for implementations and entities only in the service's module.
        const mustBeHome = type.kind === "interface" || type.interfaces.length > 0 || type.entity !== undefined;
        const isNew = type.kind !== "scalar" && !code.typeNamed(type.name) && !this.elsewhere.has(type);
        if (!isNew || mustBeHome || module.lookUp(type.name)) continue;
        this.elsewhere.set(type, module);
        waiting.push(type);
      }
    }
  }

  moduleOf(type: WantedType): Module {
    const existing = this.code.typeFor(type)?.definition ?? this.code.pathTo(type)?.body;
    return existing?.scope.module ?? this.elsewhere.get(type) ?? this.code.home;
  }

  /** The file that has most of the schema's types. Failing that, `types.bal`, or the service's own. */
  fileIn(module: Module): Scope {
    const { code } = this;
    const known = this.files.get(module);
    if (known) return known;
    const scopes = [...code.all].map(({ definition }) => definition?.scope);
    const weightOf = (scope: Scope): number =>
      scopes.filter((one) => one === scope).length + (basename(scope.file.path) === TYPES_FILE ? 0.5 : 0);
    const [best] = module.scopes.filter((scope) => code.canEdit({ scope })).sort((a, b) => weightOf(b) - weightOf(a));
    const chosen = best && weightOf(best) > 0 ? best : code.walk.service.scope;
    this.files.set(module, chosen);
    return chosen;
  }

  /** Why one type's declaration cannot name another, as the end of a sentence. */
  whyNotNameable(target: WantedType, user: WantedType): string | undefined {
    const { code } = this;
    if (target.kind === "scalar") return undefined;
    const existing = code.typeNamed(target.name);
    const name = `\`${target.name}\``;
    if (existing && existing.type.kind !== target.kind)
      return `in the code, ${name} is ${KIND_NAMES[existing.type.kind]}`;
    if (existing && !existing.definition) {
      if (target.kind !== "union") return `in the code, ${name} is a part of a resource path, and no type`;
      const members = target.members.filter((member) => existing.type.members.includes(member.name));
      const isWhole = existing.type.members.every((member) => named(members, member));
      if (!isWhole) return `${name} is not the same in the code and the schema`;
      return members.map((member) => this.whyNotNameable(member, user)).find(Boolean);
    }
    const [from, to] = [this.moduleOf(user), this.moduleOf(target)];
    if (from === to) return undefined;
    if (existing?.definition && !isPublic(existing.definition)) return `${name} is not public`;
    const isCircular = to === code.home || dependsOn(to.options.id, from.options.id, code.package);
    return isCircular ? `the module of ${name} and that of \`${user.name}\` would import each other` : undefined;
  }
}
