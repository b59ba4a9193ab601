// What a file declares, as plain data. Later stages read this and never see a tree.

/** UTF-16 offsets into the file's text. Spans are moved in place when an edit shifts them, so hold the object. */
export interface Span {
  start: number;
  end: number;
}

/** An identifier. Its text has no leading quote, and its escapes are resolved. */
export interface Name extends Span {
  text: string;
  /** Set if it is written as in `'type`. */
  hasQuote?: true;
}

/** The span is that of the name alone, without its prefix. */
export interface NameUse extends Span {
  prefix: string | undefined;
}

export interface FileSummary {
  imports: Import[];
  /** In source order. A service or listener construction inside another declaration follows that declaration. */
  declarations: Declaration[];
  syntaxErrors: SyntaxFault[];
  /** Names the limit, in a sentence, that the file is past. The lists are then empty. */
  exceededLimit?: string;
}

export interface SyntaxFault extends Span {
  message: string;
  /** For characters that only look right, or cannot be seen. */
  remedy?: Replacement[];
}

export interface Replacement extends Span {
  text: string;
}

export interface Import extends Span {
  organisation: string | undefined;
  /** With its dots, as in `graphql.subgraph`. */
  module: string;
  /** The name after `as`, or else the module's last part. */
  prefix: string;
}

export type Declaration =
  | TypeDefinition
  | ClassDefinition
  | EnumDefinition
  | ConstantDefinition
  | VariableDeclaration
  | FunctionDefinition
  | Service
  | ListenerConstruction
  | OtherNames
  | LostDeclaration;

/** The span of anything that has metadata takes in its documentation and annotations. */
export interface Metadata extends Span {
  documentation: Documentation | undefined;
  annotations: readonly Annotation[];
}

/** A block of `#` lines, exactly as written. */
export interface Documentation extends Span {
  text: string;
}

export interface Annotation extends Span {
  name: Reference;
  value: MappingExpression | undefined;
}

export interface TypeDefinition extends Metadata {
  kind: "type";
  name: Name;
  isPublic: boolean;
  type: TypeNode;
}

export interface ClassDefinition extends Metadata, ObjectBody {
  kind: "class";
  name: Name;
  isPublic: boolean;
}

export interface EnumDefinition extends Metadata {
  kind: "enum";
  name: Name;
  isPublic: boolean;
  members: EnumMember[];
  /** A member was lost to a syntax error. */
  broken: boolean;
}

export interface EnumMember extends Metadata {
  name: Name;
  value: Expression | undefined;
}

export interface ConstantDefinition extends Metadata {
  kind: "constant";
  name: Name;
  /** `public`, or none. */
  qualifiers: string[];
  type: TypeNode | undefined;
  value: Expression;
}

/** A module-level variable or listener that binds one name. */
export interface VariableDeclaration extends Metadata {
  kind: "variable";
  name: Name;
  /** Those of `listener`, `configurable`, `final`, `isolated` and `public` that it has. */
  qualifiers: readonly string[];
  /** Absent for `var`, and for a listener that names no type. */
  type: TypeNode | undefined;
  value: Expression | undefined;
}

export interface FunctionDefinition extends Signature {
  kind: "function";
}

/** A service declaration, or an object constructor that is the whole initialiser of a typed variable or field. */
export interface Service extends Metadata, ObjectBody {
  kind: "service";
  /** For the last three, the documentation is the variable's and the annotations are the constructor's. */
  form: "declaration" | "module variable" | "local variable" | "object field";
  /** The variable or field that holds the object. */
  variable: Name | undefined;
  /** The type after `service`, or that of the variable or field. */
  type: TypeNode | undefined;
  /** As in `/a/b`, names unescaped; a string literal's value. */
  basePath: Name | undefined;
  listeners: Expression[];
}

/** A `new prefix:Listener(…)` in a function body. Those outside bodies are in their declarations' expressions. */
export interface ListenerConstruction extends Span {
  kind: "listener construction";
  expression: NewExpression;
  /** The local variables and parameters in scope that its arguments name. `type` is absent for `var` and patterns. */
  locals: { name: string; isParameter: boolean; type: TypeNode | undefined }[];
}

/** A declaration of which only the names matter: an annotation, an `xmlns`, or variables bound by a pattern such as `[a, b]`. */
export interface OtherNames extends Span {
  kind: "other names";
  space: "annotation" | "variable" | "xml prefix";
  names: string[];
}

/** Top-level text that a syntax error made unreadable: it may have declared anything. */
export interface LostDeclaration extends Span {
  kind: "lost";
}

export interface ObjectBody {
  /** Such as `distinct`, `service`, `readonly`, `isolated`, `client`, in source order. */
  qualifiers: Name[];
  /** The word `class` or `object`; in a service declaration, `service`. */
  keyword: Span;
  /** From `{` to `}`. */
  braces: Span;
  inclusions: Reference[];
  fields: ObjectField[];
  methods: Method[];
  /** A member was lost to a syntax error. An error that stays inside a method's body loses nothing. */
  broken: boolean;
}

export interface ObjectField extends Span {
  name: Name;
  /** Neither `final` nor `private`, so code outside its object may assign to it. */
  isExposed: boolean;
  type: TypeNode;
  value: Expression | undefined;
}

export interface Signature extends Metadata {
  /** Of a resource method, its accessor. */
  name: Name;
  parameters: Parameter[];
  /** From `(` to `)`. */
  parentheses: Span;
  returnAnnotations: readonly Annotation[];
  returnType: TypeNode | undefined;
  /** A block, or from `=>` or `=` to the `;`. Absent in an object type. */
  body: Span | undefined;
}

export interface Method extends Signature {
  kind: "resource" | "remote" | "plain";
  /** The word `resource` or `remote`; of a plain method, `function`. */
  keyword: Span;
  /** The word `public` or `private`. */
  visibility: Name | undefined;
  path: PathSegment[];
}

/** The text of anything but a name is as written. */
export interface PathSegment extends Name {
  kind: "name" | "parameter" | "dot";
}

export interface Parameter extends Span {
  kind: "required" | "defaultable" | "included" | "rest";
  annotations: readonly Annotation[];
  type: TypeNode;
  name: Name;
  defaultValue: Expression | undefined;
}

/** Parentheses around a type leave no node, and `distinct` leaves one only in an object or a record. */
export type TypeNode =
  | BuiltinType
  | Reference
  | OptionalType
  | ContainerType
  | CompoundType
  | RecordType
  | ObjectType
  | SingletonType
  | OtherType;

/** A type that one keyword names, whatever its parameters: `int`, `json`, `error<T>`, `xml<T>`. `()` is `nil`. */
interface BuiltinType extends Span {
  kind: "builtin";
  name: string;
}

/** A name used as a type or a value. `int:Signed32` is one, with the prefix `int`. */
export interface Reference extends Span {
  kind: "reference";
  prefix: string | undefined;
  name: string;
}

interface OptionalType extends Span {
  kind: "optional";
  inner: TypeNode;
}

/** `T[][]` is an array of arrays. */
interface ContainerType extends Span {
  kind: "array" | "map" | "table" | "stream";
  inner: TypeNode;
  /** An array's length, a table's key or a stream's completion type, as written but for white space. */
  constraint: string | undefined;
}

/** `A|B|C` is one node with three members, however it is bracketed. */
export interface CompoundType extends Span {
  kind: "union" | "intersection";
  members: TypeNode[];
}

export interface RecordType extends Span {
  kind: "record";
  isClosed: boolean;
  fields: RecordField[];
  inclusions: Reference[];
  rest: TypeNode | undefined;
  /** That word before it, which the compiler refuses. */
  distinct?: Name;
  /** A field was lost to a syntax error. */
  broken: boolean;
}

export interface RecordField extends Metadata {
  name: Name;
  type: TypeNode;
  isReadonly: boolean;
  isOptional: boolean;
  defaultValue: Expression | undefined;
}

interface ObjectType extends Span, ObjectBody {
  kind: "object";
}

/** A literal used as a type, as in `"asc"|"desc"`. `null` is the builtin `nil`. */
interface SingletonType extends Span {
  kind: "singleton";
  value: Expression;
}

interface OtherType extends Span {
  kind: "tuple" | "function";
  /** As written, but for white space. */
  text: string;
}

/** Expressions outside function bodies, as deep as constants, defaults and annotations need them. */
export type Expression =
  | (Span & { kind: "nil" | "null" })
  | (Span & { kind: "boolean"; value: boolean })
  | (Span & { kind: "number"; text: string })
  | (Span & { kind: "string"; value: string })
  | Reference
  | (Span & { kind: "list"; items: Expression[] })
  | MappingExpression
  | NewExpression
  /** `check` stands for `checkpanic` too. */
  | (Span & { kind: "spread" | "parenthesised" | "check"; operand: Expression })
  | (Span & { kind: "cast"; type: TypeNode | undefined; operand: Expression })
  | (Span & { kind: "unary"; operator: string; operand: Expression })
  | (Span & { kind: "binary"; operator: string; left: Expression; right: Expression })
  | (Span & { kind: "call"; callee: Reference })
  /** A `string` template: its raw text between its interpolations. */
  | (Span & { kind: "template"; parts: (string | Expression)[] })
  | (Span & { kind: "other" });

export interface MappingExpression extends Span {
  kind: "mapping";
  fields: MappingField[];
}

export type MappingField =
  /** `name: value`; `"name": value` is quoted; a bare `name` has no value. */
  | (Span & { kind: "named"; name: Name; isQuoted: boolean; value: Expression | undefined })
  | (Span & { kind: "spread" | "computed"; value: Expression });

export interface NewExpression extends Span {
  kind: "new";
  type: TypeNode | undefined;
  arguments: Argument[];
}

export interface Argument extends Span {
  name: string | undefined;
  value: Expression;
}
