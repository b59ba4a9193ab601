// The types, directives and fragments that a document names.
import { isCompositeType, isInputType, Kind } from "graphql";
import { isForClient } from "./clientOnly";
import { type Rule, unknownName } from "./rule";

export const knownTypes: Rule = ({ served: { schema }, report }) => ({
  NamedType({ name }, key) {
    // A built-in scalar that no field uses is missing from graphql-js's schema, but not from every server's.
    if (schema.getType(name.value) || ["Int", "Float", "ID"].includes(name.value)) return;
    const fitting = Object.values(schema.getTypeMap()).filter(key === "typeCondition" ? isCompositeType : isInputType);
    report(
      unknownName(
        name,
        `The schema has no type \`${name.value}\`.`,
        fitting.map((type) => type.name),
      ),
    );
  },
});

/** An SDL file need not list the directives that its server knows. */
export const knownDirectives: Rule = ({ served: { schema, model }, fileEnd, report }) => ({
  Directive({ name }) {
    if (schema.getDirective(name.value) || (fileEnd !== undefined && isForClient(name.value))) return;
    const known = schema.getDirectives().map((directive) => directive.name);
    const fault = unknownName(name, `The schema has no directive \`@${name.value}\`.`, known, " Remove it.");
    if (model || fault.suggestions?.length) report(fault);
  },
});

export const knownFragments: Rule = ({ holes, graphql, report }) => ({
  FragmentSpread({ name }) {
    if (holes.mayDefineAnything || graphql.getFragment(name.value)) return;
    const defined = graphql.getDocument().definitions.filter((one) => one.kind === Kind.FRAGMENT_DEFINITION);
    if (defined.some((fragment) => holes.areIn(fragment.name))) return;
    const known = defined.map((fragment) => fragment.name.value);
    report(unknownName(name, `The document has no fragment \`${name.value}\`.`, known, " Define it there."));
  },
});
