// All that we know of how the releases of `ballerina/graphql` differ, read from their source. No other file names one.

/** The releases that are modelled, under the update of Ballerina that each is built for. */
export const RELEASES_BY_UPDATE = [
  ["1.11.0", "1.11.1", "1.11.2"],
  ["1.12.0", "1.13.0", "1.13.1", "1.13.2", "1.13.3", "1.13.4", "1.13.5"],
  ["1.14.0", "1.14.1", "1.14.2"],
  ["1.15.0", "1.15.1", "1.15.2"],
  ["1.16.0", "1.16.1", "1.16.2"],
  ["1.17.0"],
];
export const OLDEST_RELEASE = "1.11.0";
export const LATEST_RELEASE = "1.17.0";

/** The first distribution to bundle each release. */
export const BUNDLES: [distribution: string, release: string][] = [
  ["2201.2.0", "1.4.0"],
  ["2201.2.1", "1.4.2"],
  ["2201.2.3", "1.4.4"],
  ["2201.2.4", "1.4.5"],
  ["2201.3.0", "1.5.0"],
  ["2201.3.3", "1.5.1"],
  ["2201.3.5", "1.5.2"],
  ["2201.4.0", "1.6.0"],
  ["2201.4.1", "1.6.1"],
  ["2201.4.2", "1.6.2"],
  ["2201.4.3", "1.6.3"],
  ["2201.5.0", "1.7.0"],
  ["2201.5.1", "1.7.2"],
  ["2201.6.0", "1.8.0"],
  ["2201.6.1", "1.8.1"],
  ["2201.7.0", "1.9.0"],
  ["2201.8.0", "1.10.0"],
  ["2201.8.5", "1.11.0"],
  ["2201.8.7", "1.11.1"],
  ["2201.8.9", "1.11.2"],
  ["2201.9.0", "1.12.0"],
  ["2201.9.2", "1.13.1"],
  ["2201.9.7", "1.13.5"],
  ["2201.10.0", "1.14.0"],
  ["2201.10.5", "1.14.2"],
  ["2201.11.0", "1.15.0"],
  ["2201.12.0", "1.16.0"],
  ["2201.12.3", "1.16.1"],
  ["2201.12.11", "1.16.2"],
  ["2201.13.0", "1.17.0"],
];
export const LATEST_DISTRIBUTION = "2201.13.3";

/** `from` is in it and `before` is not. Without one of them, it is open at that end. */
export interface Range {
  from?: string;
  before?: string;
}

/** Each way in which only some releases behave, with those releases. Fixes were not released in order. */
export const QUIRKS = {
  // What the compiler refuses.
  refusesNamedErrors: [{ before: "1.11.1" }],
  wantsLiteralPort: [{ before: "1.12.0" }],
  refusesConstantPort: [{ before: "1.16.0" }],
  crashesOnNamedPort: [{ before: "1.16.0" }],
  overlooksOtherPrefix: [{ before: "1.14.0" }],
  lacksComplexity: [{ before: "1.14.0" }],
  lacksDocumentCache: [
    { before: "1.13.5" },
    { from: "1.14.0", before: "1.14.2" },
    { from: "1.15.0", before: "1.15.2" },
    { from: "1.16.0", before: "1.17.0" },
  ],

  // What schema is served.
  overlooksNamedNil: [{ before: "1.17.0" }],
  dropsVariableDescription: [{ before: "1.12.0" }],
  /** This is the compiler's, from 2201.12 at the latest. */
  keepsQuoteInDocumentation: [{ from: "1.16.0" }],

  // What fails at run time.
  ignoresArgumentDefaults: [{ from: "1.15.0" }],
  overflowsOnRecursiveRecord: [{ from: "1.14.0", before: "1.16.2" }, { from: "1.17.0" }],
  failsOnOmittedEnumField: [{ from: "1.17.0" }],
  leavesInputIdsUnconverted: [{ from: "1.9.0", before: "1.17.0" }],
  makesHttp2Listeners: [{ from: "1.15.0" }],
  refusesSubscriptionsOnHttp2: [{ from: "1.4.5" }],
  cachesEachRecordField: [{ before: "1.11.2" }, { from: "1.12.0", before: "1.13.1" }],
  hasResolverCache: [{ from: "1.11.0" }],
} satisfies Record<string, Range[]>;

export type Quirk = keyof typeof QUIRKS;

/** The fields of the library's annotations that some releases do not have. */
export const MISSING_FIELDS = new Map<string, Quirk>([
  ["queryComplexityConfig", "lacksComplexity"],
  ["complexity", "lacksComplexity"],
  ["documentCacheConfig", "lacksDocumentCache"],
]);
