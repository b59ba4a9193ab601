import { remembered } from "../../project/caches/remembered";
import { covers } from "../../project/spans";
import { unreadableDefaultsIn } from "../../rules/compiler/defaults";
import type { Finding } from "../../rules/kit/problem";
import type { Expansion } from "../../schema/expansion";
import type { Walk } from "../../schema/walk";
import type { Span } from "../../syntax/summary";

const known = new WeakMap<Expansion, Span[]>();

/** The arguments and input fields whose defaults the compiler cannot read, by the spans of their names. */
export function unreadableDefaultsOf({ visits }: Walk): Set<Span> {
  const names = new Set<Span>();
  for (const { expansion } of visits) {
    const own = remembered(known, expansion, () => [...ofArguments(expansion), ...ofInputFields(expansion)]);
    for (const name of own) names.add(name);
  }
  return names;
}

function ofArguments(expansion: Expansion): Span[] {
  const findings = unreadableDefaultsIn(expansion);
  return (findings.length > 0 ? expansion.resolvers : []).flatMap(({ node, scope }) =>
    node.parameters
      .filter((parameter) => findings.some(({ place }) => place?.file === scope.file && covers(parameter, place.span)))
      .map(({ name }) => name),
  );
}

function ofInputFields(expansion: Expansion): Span[] {
  const findings = unreadableDefaultsIn(expansion);
  return (findings.length > 0 ? (expansion.record?.fields ?? []) : [])
    .filter(({ node, scope }) => {
      const isAbout = ({ code, place }: Finding): boolean =>
        code === "GRAPHQL_210" || (place?.file === scope.file && covers(node.defaultValue ?? node.name, place.span));
      return scope.module.source !== expansion.home.source || findings.some(isAbout);
    })
    .map(({ node }) => node.name);
}
