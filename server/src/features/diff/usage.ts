// The operations that a service's changes break, and those of which that cannot be told.
import { Kind, type OperationDefinitionNode, OperationTypeNode, visit } from "graphql";
import { chooseOperation } from "../../operations/clients/request";
import { type GraphqlDocument, ownDefinitionsOf } from "../../operations/document";
import { headOf } from "../../operations/fault";
import { definitionsIn } from "../../operations/files/definitions";
import { type Served, servedByParts } from "../../operations/schemas/served";
import { candidatesOf } from "../../operations/schemas/services";
import { causesOfBreakage, type Request } from "../../operations/uses/breakage";
import type { Causes } from "../../operations/uses/causes";
import { type User, type Users, usersIn } from "../../operations/uses/users";
import { withFragments } from "../../operations/validate";
import { isValidFor, likeliest } from "../../operations/validationCache";
import { isWithin } from "../../project/paths";
import { remembered } from "../../project/caches/remembered";
import { type Place, pointIn, TextFile } from "../../project/textFile";
import { type ExportTarget, placeOfService } from "../../workspace/exportTargets";
import type { Workspace } from "../../workspace/workspace";
import type { Difference } from "./difference";

export interface Operation {
  place: Place;
  name: string | undefined;
}

/**
 * Why a user's operations are not judged. `unreadable` can be mended; a `partial` one is completed at run time or by
 * a fragment that is not found; one that is `unplaced` has no known schema, and may be another API's.
 */
export interface Gap {
  kind: "unreadable" | "partial" | "unplaced";
  place: Place;
}

export class Usage {
  /** The service's operations. If it is gone, all are broken. */
  readonly operations: (Operation & { causes?: Causes })[] = [];

  constructor(readonly gaps: Gap[]) {}

  brokenBy({ coordinate, aspect, counterpart }: Difference): Operation[] {
    return this.operations.filter(({ causes }) => causes?.has(coordinate, aspect, counterpart));
  }
}

/** One service, as it was and as it is. */
interface Versions {
  before: ExportTarget | TextFile;
  after: ExportTarget | undefined;
  was: Served;
  is: Served | undefined;
}

/** The operations are those of today, so one that was changed with the service is not held against it. */
export class UsageFinder {
  private readonly found: Users;

  constructor(today: Workspace, earlier?: Workspace) {
    this.found = usersIn(today, earlier);
  }

  usageOf(before: ExportTarget | TextFile, after: ExportTarget | undefined): Usage {
    const was = before instanceof TextFile ? servedByParts([before], [], { mayBeInvalid: true }) : servedBy(before);
    if (typeof was !== "object") {
      const place = before instanceof TextFile ? pointIn(before) : placeOfService(before);
      return new Usage([{ kind: "unreadable", place }]);
    }
    const versions = { before, after, was, is: after && servedBy(after) };
    const gaps = this.found.obstacles.map((place): Gap => ({ kind: "unreadable", place }));
    const usage = new Usage(gaps);
    const joined = new Map<Served, Served>();
    for (const user of this.found.users) addUser(usage, user, versions, joined);
    return usage;
  }
}

function addUser(usage: Usage, user: User, versions: Versions, joined: Map<Served, Served>): void {
  const { document, place, schemas } = user;
  const { after, was } = versions;
  if (document && !document.call && place.file.refusal) {
    if (isAtHome(user, versions) || isUserOf(user, versions)) usage.gaps.push({ kind: "unreadable", place });
    return;
  }
  const requests = document && requestsOf(document);
  if (!isUserOf(user, versions)) {
    const mayBeOurs = requests?.some((request) => hasRootField(request, was)) ?? document?.call !== undefined;
    if (schemas.length === 0 && (mayBeOurs || !document)) usage.gaps.push({ kind: "unplaced", place });
    return;
  }
  if (!requests) {
    const isBuiltAtRunTime = !document || (document.parse.kind === "unknown" && document.text.holes.length > 0);
    const fault = document?.parse.kind === "broken" ? document.text.placeOf(document.parse.fault.span) : undefined;
    usage.gaps.push({ kind: isBuiltAtRunTime ? "partial" : "unreadable", place: fault ?? place });
    return;
  }
  const own = schemas.find((served) => after && isOf(served, after));
  const whole = own?.parts && after ? own : undefined;
  const [old, now] = [whole ? remembered(joined, whole, () => rejoined(whole, versions)) : was, own ?? versions.is];
  for (const request of requests) {
    const { parse, operation } = request;
    const others = likeliest(parse, schemas, operation).filter((served) => served !== own);
    if (others.length > 0 && !isValidFor(parse, old, operation)) continue;
    // A client's URL may lead to another service now. Nothing says where a file's operations are sent.
    if (request.document.call && !own && others.some((served) => isValidFor(parse, served, operation))) continue;
    if (user.loose && !hasRootField(request, old) && !(now && hasRootField(request, now))) continue;
    const head = request.document.text.placeOf(headOf(operation));
    const causes = now && causesOfBreakage(request, old, now);
    usage.operations.push({ place: head, name: operation.name?.value, causes });
    if (isPartial(request)) usage.gaps.push({ kind: "partial", place: head });
  }
}

function isUserOf(user: User, versions: Versions): boolean {
  const { schemas, formerSchemas, loose } = user;
  const { before, after, was } = versions;
  if (schemas.some((served) => after && isOf(served, after))) return true;
  if ((before instanceof TextFile ? schemas : formerSchemas).some((served) => isOf(served, before))) return true;
  // The change may have taken away the one root field that tied the file to the service.
  const roots = Object.values(OperationTypeNode).map((operation) => was.schema.getRootType(operation));
  return isAtHome(user, versions) && !!loose?.rootFields.some((name) => roots.some((root) => root?.getFields()[name]));
}

/** Whether it is a file in the service's package, or was left behind by that package. */
function isAtHome({ place, loose }: User, { before, after }: Versions): boolean {
  return [before, after].some((target) => {
    const home = target instanceof TextFile ? undefined : target?.analysis.package;
    if (!loose || !home?.manifest) return false;
    return loose.packageRoot === undefined ? isWithin(home.root, place.file.path) : loose.packageRoot === home.root;
  });
}

/** By place, as they come from different workspaces. */
function isOf({ service, parts }: Served, source: ExportTarget | TextFile): boolean {
  if (source instanceof TextFile) return parts?.files.some(({ path }) => path === source.path) === true;
  if (!service) return parts?.services.some((part) => isOf(part, source)) === true;
  const { file, span } = placeOfService(source);
  return service.scope.file.path === file.path && service.declaration.keyword.start === span.start;
}

/** A schema of several parts, with this service's as it was. */
function rejoined({ parts }: Served, { after, was }: Versions): Served {
  const services = parts?.services.map((part) => (after && isOf(part, after) ? was : part));
  const served = servedByParts(parts?.files ?? [], services ?? []);
  return typeof served === "string" ? was : served;
}

/** Nothing if the document cannot be read. */
function requestsOf(document: GraphqlDocument): Request[] | undefined {
  const { call, file, parse } = document;
  if (!call && definitionsIn(file).length === 0) return [];
  if (parse.kind !== "parsed" || call?.isNearSyntaxError) return undefined;
  const chosen = call && chooseOperation(call, parse).operation;
  const all = ownDefinitionsOf(document).filter((one) => one.kind === Kind.OPERATION_DEFINITION);
  return (chosen ? [chosen] : all).map((operation) => ({ document, parse, operation }));
}

function hasRootField({ parse, operation }: Request, { schema }: Served): boolean {
  const root = schema.getRootType(operation.operation);
  return rootFieldsOf(parse, operation).some((name) => root?.getFields()[name]);
}

function rootFieldsOf({ ast }: Request["parse"], operation: OperationDefinitionNode): string[] {
  const names: string[] = [];
  const fragments = ast.definitions.filter((one) => one.kind === Kind.FRAGMENT_DEFINITION);
  const sets = new Set([operation.selectionSet]);
  for (const { selections } of sets) {
    for (const one of selections) {
      const isSpread = one.kind === Kind.FRAGMENT_SPREAD;
      const inner = isSpread ? fragments.find(({ name }) => name.value === one.name.value) : one;
      if (inner?.kind === Kind.FIELD) names.push(inner.name.value);
      else if (inner) sets.add(inner.selectionSet);
    }
  }
  return names;
}

/** An unknown value is judged as any value. An unknown name or fragment could select anything. */
function isPartial({ parse: { ast, holes }, operation }: Request): boolean {
  const definitions = withFragments(ast, operation);
  const known = new Set(definitions.slice(1).map(({ name }) => name?.value));
  let isFound = holes.mayDefineAnything;
  visit(
    { ...ast, definitions },
    {
      Name: (node) => void (isFound ||= holes.areIn(node)),
      FragmentSpread: ({ name }) => void (isFound ||= !known.has(name.value)),
    },
  );
  return isFound;
}

function servedBy({ analysis, service }: ExportTarget): Served | undefined {
  return candidatesOf([{ owner: analysis.package, service: service.service }]).schemas[0];
}
