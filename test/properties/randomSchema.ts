// Random schemas that grow: each part is there from the start, or comes in a second stage.
import fc from "fast-check";

const TYPE_NAMES = [
  "Book",
  "Node",
  "record",
  "string",
  "Context",
  "Field",
  "Service",
  "error",
  "Page_2",
  "book",
  "group",
  "Item",
  "Edge",
  "Order",
];
const FIELD_NAMES = [
  "id",
  "name",
  "limit",
  "order",
  "type",
  "message",
  "from",
  "key",
  "get",
  "graphql",
  "port",
  "_",
  "preId",
  "return",
  "Red",
  "new",
];
const VALUE_NAMES = ["RED", "ASC", "service", "in", "stream", "lower"];
const SCALARS = ["String", "Int", "Float", "Boolean", "ID", "Decimal"];
const TEXTS = [
  "One line.",
  'A "quote" and a \\.',
  "Two\nlines.",
  "A gap\n\n- in\n- it",
  "`Code` é 😀",
  "```\n+ a - b\n```",
  "# A heading",
];
const LITERALS = {
  String: ['""', '"a \\"b\\" \\\\u{41} \\n \\b é"'],
  Int: ["0", "-1", "2147483647"],
  Float: ["1", "-1.5", "1e-7"],
  Decimal: ["1.25", "-2"],
  Boolean: ["true", "false"],
  ID: ['"a"', "7"],
};

/** With `isExpressible`, Ballerina can serve it as it is, and the code of its first stage can grow into it. */
export function growingSchema({ isExpressible }) {
  return fc.tuple(fc.noShrink(fc.gen()), fc.boolean()).map(([gen, useRecords]) => () => {
    const types = new Maker((max) => gen(fc.nat, { max }), isExpressible, useRecords).types();
    return { useRecords, first: sdlOf(types, 0), second: sdlOf(types, 1) };
  });
}

class Maker {
  constructor(upTo, isExpressible, useRecords) {
    Object.assign(this, { upTo, isExpressible, useRecords });
    this.names = isExpressible
      ? [...TYPE_NAMES]
      : [...TYPE_NAMES, "RED", "ASC", "Subscription", "FieldSet", "name", "port"];
    this.fieldNames = isExpressible ? FIELD_NAMES : ["id", "name", "message", "self", "init", "_service"];
  }

  types() {
    const enums = this.some(2, () => this.type("enum"));
    const inputs = this.some(2, () => this.type("input"));
    const interfaces = this.some(3, () => this.type("interface"));
    const objects = [this.type("type", 0), this.type("type", 0), ...this.some(2, () => this.type("type"))];
    const unions = this.some(2, () => this.type("union"));
    const scalars = [...SCALARS, ...(this.isExpressible ? [] : ["Date", "Upload"])].map((name) => ({ name, stage: 0 }));
    this.inputTypes = [...scalars, ...enums];
    this.outputTypes = [...scalars, ...enums, ...interfaces, ...objects, ...unions];

    for (const type of enums)
      type.values = this.distinct(VALUE_NAMES, 3).map((name, index) => this.part(name, index ? undefined : 0, true));
    for (const type of inputs) {
      type.fields = this.distinct(this.fieldNames, 3).map((name, index) =>
        this.input(name, index ? this.stage() : type.stage),
      );
      this.inputTypes.push(type);
    }
    const free = [...this.fieldNames];
    for (const [index, type] of interfaces.entries()) {
      const names = this.isExpressible ? free.splice(0, 1 + this.upTo(1)) : this.distinct(this.fieldNames, 2);
      type.fields = names.map((name, position) => this.field(name, position ? this.stage() : type.stage));
      if (index > 0 && this.upTo(1)) this.implement(type, this.pick(interfaces.slice(0, index)), 0);
    }
    for (const type of objects) {
      const names = this.distinct(this.isExpressible ? free : this.fieldNames, 3);
      type.fields = names.map((name, index) =>
        this.field(name, index ? this.stage() : type.stage, this.useRecords && this.isExpressible),
      );
    }
    for (const contract of interfaces) {
      for (const type of objects.filter(() => this.upTo(1))) this.implement(type, contract, this.laterUnlessRecords());
      if (!this.isExpressible) continue;
      const own = { keyword: "type", ...this.part(`${contract.name}Impl`, contract.stage), fields: [], interfaces: [] };

      objects.push(own);
      this.implement(own, contract, 0);
    }
    for (const union of unions) {
      const members = objects.filter(
        (_type, index) => (this.isExpressible && index < 2) || index === 0 || this.upTo(1),
      );
      union.members = members.map((type, index) => ({
        type,
        stage: index < 2 ? type.stage : Math.max(type.stage, this.laterUnlessRecords()),
      }));
    }

    return [...this.roots(), ...enums, ...inputs, ...interfaces, ...objects, ...unions];
  }

  roots() {
    const root = (name, fields) => ({ keyword: "type", name, stage: 0, fields, interfaces: [] });
    const fields = (most) => this.distinct(this.fieldNames, most).map((name) => this.field(name, this.stage()));
    const reaching = (type) => {
      const field = { name: `${type.name}Field`, stage: type.stage, type, wrap: "_", arguments: [] };
      if (type.keyword !== "input") return field;
      return {
        ...field,
        type: this.outputTypes[0],
        arguments: [{ name: "input", stage: type.stage, type, wrap: "_" }],
      };
    };
    const reached = [...new Set([...this.outputTypes, ...this.inputTypes])].filter(
      (_type, index) => this.isExpressible || index === 0 || this.upTo(1),
    );
    const events = fields(2).filter(({ type }) => type.name !== "ID" || !this.isExpressible);
    return [
      root("Query", [...fields(3), ...reached.map(reaching)]),
      root("Mutation", fields(2)),
      ...(this.names.includes("Subscription") || this.isExpressible ? [root("Subscription", events)] : []),
    ];
  }

  implement(type, contract, stage) {
    const contracts = [contract, ...contract.interfaces.map((link) => link.type)];
    if (this.isExpressible && type.interfaces.some((link) => contracts.includes(link.type))) return;
    if (type.keyword === "interface" && contract.stage > type.stage) return;
    for (const one of contracts.filter((other) => !type.interfaces.some((link) => link.type === other))) {
      type.interfaces.push({ type: one, stage: Math.max(stage, contract.stage) });
    }
    for (const field of contract.fields.filter(({ name }) => !type.fields.some((own) => own.name === name))) {
      const wrap = this.upTo(2) || type.keyword === "interface" ? field.wrap : field.wrap.replace(/!?$/, "!");
      const extra = this.isExpressible ? [] : this.some(1, () => this.input("extra", this.stage()));
      const copies = field.arguments.map((one) =>
        this.isExpressible || this.upTo(2) ? one : { ...one, defaultValue: undefined },
      );
      const own = [...copies.toReversed(), ...extra.filter(() => !copies.some(({ name }) => name === "extra"))];
      type.fields.push({
        ...field,
        ...this.part(field.name, Math.max(stage, field.stage, contract.stage), true),
        wrap,
        arguments: own,
      });
    }
  }

  type(keyword, stage) {
    const [name] = this.names.splice(this.upTo(this.names.length - 1), 1);
    // A type that is a record at first cannot join an interface or a union later.
    const isEarly = this.useRecords && this.isExpressible && (keyword === "interface" || keyword === "union");
    return { keyword, ...this.part(name, isEarly ? 0 : stage), fields: [], interfaces: [] };
  }

  field(name, stage, takesNoArguments) {
    const type = this.pick(this.outputTypes.filter((one) => one.stage <= stage));
    const names = takesNoArguments || this.upTo(1) ? [] : this.distinct(this.fieldNames, 3);
    const given = names.map((one) => this.input(one, this.stage()));
    return { ...this.part(name, stage, true), type, wrap: this.wrap(), arguments: given };
  }

  input(name, stage) {
    const type = this.pick(this.inputTypes.filter((one) => one.stage <= stage));
    const wrap = this.wrap();
    const literal = this.upTo(2) === 0 ? this.literal(type) : undefined;
    const depth = wrap.indexOf("_");
    return {
      ...this.part(name, stage),
      type,
      wrap,
      defaultValue: literal && "[".repeat(depth) + literal + "]".repeat(depth),
    };
  }

  literal({ name, keyword, values, fields }) {
    if (keyword === "enum") return values[0].name;
    if (keyword !== "input") return this.pick(LITERALS[name] ?? ["null", "{a: 1}", "1"]);
    return fields.every(({ wrap, defaultValue }) => defaultValue || !wrap.endsWith("!")) ? "{}" : undefined;
  }

  part(name, stage = this.stage(), canBeDeprecated = false) {
    const later = (text) => ({ text, stage: this.stage() });
    const reason = this.pick(["", '(reason: "Use another.")']);
    return {
      name,
      stage,
      description: this.upTo(2)
        ? undefined
        : later(this.pick(this.isExpressible ? TEXTS : ["+ a - b", "```", "# Deprecated"])),
      deprecation: canBeDeprecated && this.upTo(5) === 0 ? later(` @deprecated${reason}`) : undefined,
    };
  }

  wrap = () => this.pick(["_", "_!", "_", "_!", "[_]", "[_!]!", "[[_!]]!"]);
  stage = () => Number(this.upTo(2) === 2);
  laterUnlessRecords = () => (this.useRecords && this.isExpressible ? 0 : this.stage());
  pick = (items) => items[this.upTo(items.length - 1)];
  some = (most, make) => Array.from({ length: this.upTo(most) }, make);
  distinct = (names, most) => [...new Set([this.pick(names), ...this.some(most - 1, () => this.pick(names))])];
}

function sdlOf(types, stage) {
  const now = (parts = []) => parts.filter((part) => part && part.stage <= stage);
  const described = (part, text) => {
    const [[description], [deprecation]] = [now([part.description]), now([part.deprecation])];
    return `${description ? `${JSON.stringify(description.text)} ` : ""}${text}${deprecation?.text ?? ""}`;
  };
  const field = (part) => {
    const given = now(part.arguments).map(field).join(", ");
    const type = part.wrap.replace("_", part.type.name);
    return described(
      part,
      `${part.name}${given && `(${given})`}: ${type}${part.defaultValue ? ` = ${part.defaultValue}` : ""}`,
    );
  };
  const linked = (links, separator) =>
    now(links)
      .map(({ type }) => type.name)
      .join(separator);
  const definitions = now(types).flatMap((type) => {
    if (type.members) return described(type, `union ${type.name} = ${linked(type.members, " | ")}`);
    const members = [...now(type.fields).map(field), ...now(type.values).map((value) => described(value, value.name))];
    const interfaces = linked(type.interfaces, " & ");
    const head = `${type.keyword} ${type.name}${interfaces && ` implements ${interfaces}`}`;
    return members.length === 0 ? [] : described(type, `${head} {\n  ${members.join("\n  ")}\n}`);
  });
  const sdl = definitions.join("\n");
  const scalars = ["Decimal", "Date", "Upload"].filter((name) => new RegExp(`: \\[*${name}\\b`).test(sdl));
  return [sdl, ...scalars.map((name) => `scalar ${name}`)].join("\n");
}
